import { reduce as reduceSync } from "../../terminals/reduce.ts";
import type { AsyncInput, Awaitable } from "../async-seq.ts";
import { warnOfMapOptions } from "../engine/ignored-options.ts";
import { lift } from "../engine/step.ts";

/**
 * Folds the items into one value, starting from `initial`.
 *
 * Every call of the step shares `initial`. If `fn` changes it, build the step anew each time:
 * `(items) => pipe(items, reduce(fn, []))`.
 *
 * @example
 * await pipe([2, 3, 4], reduce((product, n) => product * n, 1)); // => 24
 */
export function reduce<T, Total>(
  fn: (total: Total, item: T) => Awaitable<Total>,
  initial: Total,
): (items: AsyncInput<T>) => Promise<Total>;
export function reduce(fn: (total: never, item: never) => unknown, ...initial: unknown[]): unknown {
  warnOfMapOptions("reduce", arguments[2]);
  // Whether `initial` was given at all is for the twin to see.
  return lift(Reflect.apply(reduceSync, undefined, [fn, ...initial]));
}
