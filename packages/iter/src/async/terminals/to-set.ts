import { toSet as toSetSync } from "../../terminals/to-set.ts";
import type { AsyncInput } from "../async-seq.ts";
import { lift } from "../engine/step.ts";

/**
 * Collects the items in a new `Set`.
 *
 * @example
 * await pipe([1, 2, 1], toSet()); // => new Set([1, 2])
 */
export function toSet(_?: never): <T>(items: AsyncInput<T>) => Promise<Set<T>> {
  return lift(toSetSync(_));
}
