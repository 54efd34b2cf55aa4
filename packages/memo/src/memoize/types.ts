import type { AnyFunction } from "../internal/values.ts";

/** The options of `memoize`. They combine freely. */
export interface MemoizeOptions<F extends AnyFunction = AnyFunction> {
  /** The most results to keep for each `this`. The least recently used goes first. */
  readonly max?: number | undefined;
  /** Milliseconds for which a result is kept, from when it is returned or its promise fulfils. */
  readonly ttl?: number | undefined;
  /** Gives the one value by which calls are compared, in place of their arguments. */
  readonly key?: ((this: ThisParameterType<F>, ...args: Parameters<F>) => unknown) | undefined;
  /** Lets objects used as keys be collected, and their results with them. */
  readonly weak?: boolean | undefined;
}

/** Counts over every `this`, since the function was made or last cleared. */
export interface MemoizeStats {
  /** Calls answered from the cache. */
  readonly hits: number;
  /** Calls that ran the function. */
  readonly misses: number;
  /** Results held now. It falls a little after the collector takes a weak key or a `this`. */
  readonly size: number;
}

/** A function that remembers its results, with the means to inspect and forget them. */
export type Memoized<F extends AnyFunction> = F & {
  /** Whether this call would be a hit. It counts as no use. For a method: `has.call(object)`. */
  has(...args: Parameters<F>): boolean;
  /** Forgets one result, and says whether there was one. For a method: `delete.call(object)`. */
  delete(...args: Parameters<F>): boolean;
  /** Forgets every result, for every `this`, and resets the counts. */
  clear(): void;
  /** The counts as they stand now. */
  stats(): MemoizeStats;
};
