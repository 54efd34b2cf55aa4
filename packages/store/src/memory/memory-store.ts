import { warnOfOptions } from "@millrace/internal/warnings";
import { pruneLimits } from "../store/prune-limits.ts";
import type { Origin, Pruned, PruneFilter, Store, StoredTask, StoreEntry } from "../store/store.ts";
import { summarise } from "../store/summarise.ts";
import { SynchronousStore } from "../store/synchronous-store.ts";

interface Slot {
  readonly entry: StoreEntry;
  readonly origin: Origin;
}

class MemoryStore extends SynchronousStore implements Store {
  /** In the order of writing. Closing drops them. */
  #slots: Map<string, Slot> | undefined = new Map();

  readSync(keys: readonly string[]): (StoreEntry | undefined)[] {
    const slots = this.#open();
    return keys.map((key) => slots.get(key)?.entry);
  }

  async write(entries: readonly StoreEntry[], origin: Origin): Promise<void> {
    const slots = this.#open();
    const copy = origin.map((task) => ({ ...task }));
    for (const entry of entries) {
      slots.delete(entry.key);
      slots.set(entry.key, { entry: Object.freeze({ ...entry }), origin: copy });
    }
  }

  async list(): Promise<StoredTask[]> {
    warnOfOptions("list", arguments[0]);
    return summarise(
      Array.from(this.#open().values(), ({ entry: { text, savedAt }, origin }) => ({
        origin,
        count: 1,
        bytes: Buffer.byteLength(text),
        oldest: savedAt,
        newest: savedAt,
      })),
    );
  }

  async prune(filter: PruneFilter): Promise<Pruned> {
    warnOfOptions("prune", arguments[1], "Put all the options in one record");
    const { task, cutoff, maxBytes } = pruneLimits(filter);
    const slots = this.#open();
    const newestFirst = [...slots.values()]
      .filter(({ origin }) => task === undefined || origin.some((part) => part.task === task))
      .sort((a, b) => a.entry.savedAt - b.entry.savedAt)
      .reverse();
    const pruned = { count: 0, bytes: 0 };
    let total = 0;
    for (const { entry } of newestFirst) {
      const bytes = Buffer.byteLength(entry.text);
      total += bytes;
      if (entry.savedAt > cutoff && total <= maxBytes) continue;
      slots.delete(entry.key);
      pruned.count++;
      pruned.bytes += bytes;
    }
    return pruned;
  }

  async close(): Promise<void> {
    warnOfOptions("close", arguments[0]);
    this.#slots = undefined;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #open(): Map<string, Slot> {
    if (!this.#slots) throw new Error("memoryStore: the store is closed");
    return this.#slots;
  }
}

/**
 * A store that lasts as long as the process, for tests and trials. It keeps encoded values, so it
 * accepts and gives back exactly what the other stores do.
 *
 * @example
 * const store = memoryStore();
 * const square = persist(task("square", (x: number) => x * x), { store });
 * await square(12); // => 144
 * (await store.list()).length; // => 1
 */
export function memoryStore(): Store {
  warnOfOptions("memoryStore", arguments[0]);
  return new MemoryStore();
}
