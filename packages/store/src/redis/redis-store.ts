import { parseRedisUrl } from "@millrace/internal/redis";
import { warnOfOptions } from "@millrace/internal/warnings";
import { pruneLimits } from "../store/prune-limits.ts";
import type { Origin, Pruned, PruneFilter, Store, StoredTask, StoreEntry } from "../store/store.ts";
import { summarise } from "../store/summarise.ts";
import { pruneSteps, readEntries, readTallies, writeEntries } from "./internal/queries.ts";
import { RetryingClient } from "./internal/retrying-client.ts";

class RedisStore implements Store {
  readonly #client: RetryingClient;

  constructor(client: RetryingClient) {
    this.#client = client;
  }

  read(keys: readonly string[], maxBytes?: number): Promise<(StoreEntry | undefined)[]> {
    const asked = [...keys];
    return this.#client.use("read", (client) => readEntries(client, asked, maxBytes));
  }

  write(entries: readonly StoreEntry[], origin: Origin): Promise<void> {
    const given = [...entries];
    return this.#client.use("write to", (client) => writeEntries(client, given, origin));
  }

  async list(): Promise<StoredTask[]> {
    warnOfOptions("list", arguments[0]);
    return summarise(await this.#client.use("list", readTallies));
  }

  async prune(filter: PruneFilter): Promise<Pruned> {
    warnOfOptions("prune", arguments[1], "Put all the options in one record");
    const limits = pruneLimits(filter);
    // The totals are outside the retried work, so that steps before a lost connection still count.
    const pruned = { count: 0, bytes: 0 };
    await this.#client.use("prune", async (client) => {
      for await (const { count, bytes } of pruneSteps(client, limits)) {
        pruned.count += count;
        pruned.bytes += bytes;
      }
    });
    return pruned;
  }

  close(): Promise<void> {
    warnOfOptions("close", arguments[0]);
    return this.#client.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

function refuseUrl(fault: string): never {
  throw new TypeError(
    `redisStore: url must be like redis://user:password@host:6379/0, or rediss://… for TLS, but ${fault}`,
  );
}

/**
 * A store in Redis, which any number of functions and machines may share. It needs `ioredis`.
 *
 * `url` is `redis://user:password@host:port/database`, or `rediss://…` for TLS. It connects on first
 * use, and keeps to keys that begin with `millrace:store:`. A call waits through a restart or a
 * failover, and rejects once Redis has not answered for 10 seconds. An idle store does not keep the
 * process alive.
 *
 * @example
 * const store = redisStore("redis://127.0.0.1:6379");
 * const square = persist(task("square", (x: number) => x * x), { store });
 * await square(12); // => 144
 * (await store.list()).length; // => 1
 * await store.close();
 */
export function redisStore(url: string | URL): Store {
  warnOfOptions("redisStore", arguments[1]);
  return new RedisStore(new RetryingClient(parseRedisUrl(url, refuseUrl, { isStrict: true })));
}
