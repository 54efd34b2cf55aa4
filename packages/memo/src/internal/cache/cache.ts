import type { Keys } from "../table.ts";

/** What `get` gives for a miss, since `undefined` can be a result. */
export const ABSENT: symbol = /* @__PURE__ */ Symbol("absent");

/** A cache's count of entries, kept apart so that holding it does not keep the cache alive. */
export interface Tally {
  size: number;
}

/** The results of one function for one value of `this`. */
export interface Cache {
  readonly tally: Tally;
  /** The result, which counts as used, or `ABSENT`. */
  get(keys: Keys): unknown;
  has(keys: Keys): boolean;
  /** Stores the result for keys that have none. A promise or an iterator stays until it fails. */
  add(keys: Keys, result: unknown): void;
  delete(keys: Keys): boolean;
  clear(): void;
  /** Drops the entries that have expired. */
  sweep?(): void;
}
