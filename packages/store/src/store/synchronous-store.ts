import type { Store, StoreEntry } from "./store.ts";

/** A store that has the answer to a read at once, with nothing to wait for. */
export abstract class SynchronousStore {
  /** `read` without the promise. */
  abstract readSync(keys: readonly string[], maxBytes?: number): (StoreEntry | undefined)[];

  async read(keys: readonly string[], maxBytes?: number): Promise<(StoreEntry | undefined)[]> {
    return this.readSync(keys, maxBytes);
  }
}

/** False once a user has wrapped or replaced the store's `read`, since theirs must then be called. */
export function isSynchronous(store: Store): store is Store & SynchronousStore {
  return store.read === SynchronousStore.prototype.read;
}
