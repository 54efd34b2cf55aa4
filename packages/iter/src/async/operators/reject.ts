import { reject as rejectSync } from "../../operators/reject.ts";
import type { AsyncInput, AsyncSeq } from "../async-seq.ts";
import { warnOfMapOptions } from "../engine/ignored-options.ts";
import { lift } from "../engine/step.ts";

/**
 * Leaves out the items that pass a test. A type guard narrows those that remain.
 *
 * @example
 * await pipe([1, "a", 2], reject((x) => typeof x === "string"), toArray()); // => [1, 2]
 */
export function reject<T, G extends T>(
  test: (item: NoInfer<T>) => item is G,
): (items: AsyncInput<T>) => AsyncSeq<Exclude<T, G>>;
export function reject<T, G extends T>(
  test: (item: T) => item is G,
): <U extends T>(items: AsyncInput<U>) => AsyncSeq<Exclude<U, G>>;
export function reject<T>(
  test: (item: NoInfer<T>) => unknown,
): (items: AsyncInput<T>) => AsyncSeq<T>;
export function reject<T>(
  test: (item: T) => unknown,
): <U extends T>(items: AsyncInput<U>) => AsyncSeq<U>;
export function reject(test: (item: never) => unknown): unknown {
  warnOfMapOptions("reject", arguments[1]);
  return lift(rejectSync(test));
}
