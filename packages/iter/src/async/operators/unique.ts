import { unique as uniqueSync } from "../../operators/unique.ts";
import type { AsyncInput, AsyncSeq } from "../async-seq.ts";
import { lift } from "../engine/step.ts";

/**
 * Keeps the first of each value, compared as in a `Set`. It holds all that it has passed on.
 *
 * @example
 * await pipe([2, 1, 2, 3, 1], unique(), toArray()); // => [2, 1, 3]
 */
export function unique(_?: never): <T>(items: AsyncInput<T>) => AsyncSeq<T> {
  return lift(uniqueSync(_));
}
