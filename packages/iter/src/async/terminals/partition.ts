import type { Narrowed } from "../../internal/types.ts";
import { partition as partitionSync } from "../../terminals/partition.ts";
import type { AsyncInput } from "../async-seq.ts";
import { warnOfMapOptions } from "../engine/ignored-options.ts";
import { lift } from "../engine/step.ts";

/**
 * Two arrays: the items that pass a test, and the rest. A type guard narrows both.
 *
 * @example
 * await pipe(range(5), partition((n) => n > 2)); // => [[3, 4], [0, 1, 2]]
 */
export function partition<T, G extends T>(
  test: (item: NoInfer<T>) => item is G,
): (items: AsyncInput<T>) => Promise<[passing: G[], rest: Exclude<T, G>[]]>;
export function partition<T, G extends T>(
  test: (item: T) => item is G,
): <U extends T>(
  items: AsyncInput<U>,
) => Promise<[passing: Narrowed<U, G>[], rest: Exclude<U, G>[]]>;
export function partition<T>(
  test: (item: NoInfer<T>) => unknown,
): (items: AsyncInput<T>) => Promise<[passing: T[], rest: T[]]>;
export function partition<T>(
  test: (item: T) => unknown,
): <U extends T>(items: AsyncInput<U>) => Promise<[passing: U[], rest: U[]]>;
export function partition(test: (item: never) => unknown): unknown {
  warnOfMapOptions("partition", arguments[1]);
  return lift(partitionSync(test));
}
