import type { Narrowed } from "../../internal/types.ts";
import { filter as filterSync } from "../../operators/filter.ts";
import type { AsyncInput, AsyncSeq } from "../async-seq.ts";
import { warnOfMapOptions } from "../engine/ignored-options.ts";
import { lift } from "../engine/step.ts";

/**
 * Keeps the items that pass a test. A type guard narrows them.
 *
 * @example
 * await pipe([1, 2, 3], filter((n) => n !== 2), toArray()); // => [1, 3]
 */
export function filter<T, G extends T>(
  test: (item: NoInfer<T>) => item is G,
): (items: AsyncInput<T>) => AsyncSeq<G>;
export function filter<T, G extends T>(
  test: (item: T) => item is G,
): <U extends T>(items: AsyncInput<U>) => AsyncSeq<Narrowed<U, G>>;
export function filter<T>(
  test: (item: NoInfer<T>) => unknown,
): (items: AsyncInput<T>) => AsyncSeq<T>;
export function filter<T>(
  test: (item: T) => unknown,
): <U extends T>(items: AsyncInput<U>) => AsyncSeq<U>;
export function filter(test: (item: never) => unknown): unknown {
  warnOfMapOptions("filter", arguments[1]);
  return lift(filterSync(test));
}
