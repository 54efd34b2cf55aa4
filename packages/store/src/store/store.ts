/** One stored result. A store keeps these fields as they are given, and does not interpret them. */
export interface StoreEntry {
  /** The fingerprint of the call. */
  readonly key: string;
  /** The encoded value. */
  readonly text: string;
  /** When it was saved, by `Date.now()`. */
  readonly savedAt: number;
  /** Covers the three fields above. */
  readonly checksum: string;
}

/** What a store holds for one identity of one task. */
export interface StoredTask {
  /** The task's name. */
  readonly task: string;
  /** `v` and its version, or `#` and the hash of its source. */
  readonly identity: string;
  /** How many results there are. */
  readonly count: number;
  /** The size of the encoded values, in UTF-8. */
  readonly bytes: number;
  /** When the oldest was saved. */
  readonly oldest: Date;
  /** When the newest was saved. */
  readonly newest: Date;
}

/** The tasks that a stored function is built from. */
export type Origin = readonly Pick<StoredTask, "task" | "identity">[];

/** What to remove. At least one field must be given. */
export interface PruneFilter {
  /** Touch only the results that this task had a part in. Alone, it removes them all. */
  readonly task?: string | undefined;
  /** Remove results saved this many milliseconds ago or more, or on or before this date. */
  readonly olderThan?: number | Date | undefined;
  /** Remove the oldest results until the values of the rest fit in this many bytes. */
  readonly maxBytes?: number | undefined;
}

/** What `prune` removed. */
export interface Pruned {
  /** How many results. */
  readonly count: number;
  /** The size of their encoded values, in UTF-8. */
  readonly bytes: number;
}

/** A place for the results of any number of functions. It opens on first use. */
export interface Store {
  /**
   * The entry for each key, in order, or `undefined` where there is none. Given `maxBytes`, it may
   * stop after the entry that takes its values past about that size, and so give a shorter list.
   */
  read(keys: readonly string[], maxBytes?: number): Promise<(StoreEntry | undefined)[]>;
  /** Saves all the entries or none, replacing any under the same keys. */
  write(entries: readonly StoreEntry[], origin: Origin): Promise<void>;
  /** What is stored, sorted by task and identity. A result of several tasks counts under each. */
  list(): Promise<StoredTask[]>;
  /** Removes results and frees their space. An empty filter or an unknown field is refused. */
  prune(filter: PruneFilter): Promise<Pruned>;
  /** Releases the store for good. Closing it again does nothing; any other use rejects. */
  close(): Promise<void>;
  /** Calls `close`, for `await using`. */
  [Symbol.asyncDispose](): Promise<void>;
}
