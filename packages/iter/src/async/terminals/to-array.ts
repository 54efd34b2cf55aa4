import { toArray as toArraySync } from "../../terminals/to-array.ts";
import type { AsyncInput } from "../async-seq.ts";
import { lift } from "../engine/step.ts";

/**
 * Collects the items in a new array.
 *
 * @example
 * await pipe(new Set([1, 2]), toArray()); // => [1, 2]
 */
export function toArray(_?: never): <T>(items: AsyncInput<T>) => Promise<T[]> {
  return lift(toArraySync(_));
}
