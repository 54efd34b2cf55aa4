import type { Narrowed } from "../../internal/types.ts";
import { takeWhile as takeWhileSync } from "../../operators/take-while.ts";
import type { AsyncInput, AsyncSeq } from "../async-seq.ts";
import { warnOfMapOptions } from "../engine/ignored-options.ts";
import { lift } from "../engine/step.ts";

/**
 * Keeps items until one fails the test, and then closes the source. A type guard narrows them.
 *
 * @example
 * await pipe([1, 2, 5, 1], takeWhile((n) => n < 3), toArray()); // => [1, 2]
 */
export function takeWhile<T, G extends T>(
  test: (item: NoInfer<T>) => item is G,
): (items: AsyncInput<T>) => AsyncSeq<G>;
export function takeWhile<T, G extends T>(
  test: (item: T) => item is G,
): <U extends T>(items: AsyncInput<U>) => AsyncSeq<Narrowed<U, G>>;
export function takeWhile<T>(
  test: (item: NoInfer<T>) => unknown,
): (items: AsyncInput<T>) => AsyncSeq<T>;
export function takeWhile<T>(
  test: (item: T) => unknown,
): <U extends T>(items: AsyncInput<U>) => AsyncSeq<U>;
export function takeWhile(test: (item: never) => unknown): unknown {
  warnOfMapOptions("takeWhile", arguments[1]);
  return lift(takeWhileSync(test));
}
