import { pruneLimits } from "../store/prune-limits.ts";
import type { Origin, Pruned, PruneFilter, Store, StoredTask, StoreEntry } from "../store/store.ts";
import { summarise } from "../store/summarise.ts";
import { readAddress } from "./internal/address.ts";
import { Link } from "./internal/link.ts";
import { pruneSteps, readEntries, readTallies, writeEntries } from "./internal/queries.ts";

class RedisStore implements Store {
  readonly #link: Link;

  constructor(link: Link) {
    this.#link = link;
  }

  read(keys: readonly string[]): Promise<(StoreEntry | undefined)[]> {
    const asked = [...keys];
    return this.#link.use("read", (client) => readEntries(client, asked));
  }

  write(entries: readonly StoreEntry[], origin: Origin): Promise<void> {
    const given = [...entries];
    return this.#link.use("write to", (client) => writeEntries(client, given, origin));
  }

  async list(): Promise<StoredTask[]> {
    return summarise(await this.#link.use("list", readTallies));
  }

  async prune(filter: PruneFilter): Promise<Pruned> {
    const limits = pruneLimits(filter);
    // Kept out here, so that the steps before a lost connection still count.
    const pruned = { count: 0, bytes: 0 };
    await this.#link.use("prune", async (client) => {
      for await (const { count, bytes } of pruneSteps(client, limits)) {
        pruned.count += count;
        pruned.bytes += bytes;
      }
    });
    return pruned;
  }

  close(): Promise<void> {
    return this.#link.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

/**
 * A store in Redis, which any number of functions and machines may share. It needs `ioredis`.
 *
 * `url` is `redis://user:password@host:port/database`, or `rediss://…` for TLS. It connects on first
 * use, and keeps to keys that begin with `millrace:store:`. A call waits through a restart, and rejects
 * once Redis has not answered for 10 seconds. An idle store does not keep the process alive.
 *
 * @example
 * const store = redisStore("redis://127.0.0.1:6379");
 * const square = persist(task("square", (x: number) => x * x), { store });
 * await square(12); // => 144
 * (await store.list()).length; // => 1
 * await store.close();
 */
export function redisStore(url: string | URL): Store {
  return new RedisStore(new Link(readAddress(url)));
}
