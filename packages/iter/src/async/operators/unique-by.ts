import { uniqueBy as uniqueBySync } from "../../operators/unique-by.ts";
import type { AsyncInput, AsyncSeq } from "../async-seq.ts";
import { warnOfMapOptions } from "../engine/ignored-options.ts";
import { lift } from "../engine/step.ts";

/**
 * Keeps the first item with each key, compared as in a `Set`. It holds every key that it has seen.
 *
 * @example
 * await pipe([2, -1, -2, 1], uniqueBy(Math.abs), toArray()); // => [2, -1]
 */
export function uniqueBy<T>(
  key: (item: NoInfer<T>) => unknown,
): (items: AsyncInput<T>) => AsyncSeq<T>;
export function uniqueBy<T>(
  key: (item: T) => unknown,
): <U extends T>(items: AsyncInput<U>) => AsyncSeq<U>;
export function uniqueBy(key: (item: never) => unknown): unknown {
  warnOfMapOptions("uniqueBy", arguments[1]);
  return lift(uniqueBySync(key));
}
