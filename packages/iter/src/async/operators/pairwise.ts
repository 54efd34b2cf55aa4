import { pairwise as pairwiseSync } from "../../operators/pairwise.ts";
import type { AsyncInput, AsyncSeq } from "../async-seq.ts";
import { lift } from "../engine/step.ts";

/**
 * Pairs each item with the next.
 *
 * @example
 * await pipe([1, 4, 9], pairwise(), map(([a, b]) => b - a), toArray()); // => [3, 5]
 */
export function pairwise(_?: never): <T>(items: AsyncInput<T>) => AsyncSeq<[T, T]> {
  return lift(pairwiseSync(_));
}
