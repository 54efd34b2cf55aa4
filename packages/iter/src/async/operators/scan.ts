import { scan as scanSync } from "../../operators/scan.ts";
import type { AsyncInput, AsyncSeq, Awaitable } from "../async-seq.ts";
import { warnOfMapOptions } from "../engine/ignored-options.ts";
import { lift } from "../engine/step.ts";

/**
 * Yields a running total: `initial`, then `fn(total, item)` for each item. Without `initial`, the
 * first item takes its place.
 *
 * Every pass starts from the same `initial`, so `fn` should return a new value and not change it.
 *
 * @example
 * await pipe([1, 2, 3], scan((total, n) => total + n, 10), toArray()); // => [10, 11, 13, 16]
 */
export function scan<T>(
  fn: (total: T, item: T) => Awaitable<T>,
): (items: AsyncInput<T>) => AsyncSeq<T>;
export function scan<T, Total>(
  fn: (total: Total, item: T) => Awaitable<Total>,
  initial: Total,
): (items: AsyncInput<T>) => AsyncSeq<Total>;
export function scan(fn: (total: never, item: never) => unknown, ...initial: unknown[]): unknown {
  warnOfMapOptions("scan", arguments[2]);
  // Whether `initial` was given at all is for the twin to see.
  return lift(Reflect.apply(scanSync, undefined, [fn, ...initial]));
}
