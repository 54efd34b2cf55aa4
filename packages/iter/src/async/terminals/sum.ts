import { sum as sumSync } from "../../terminals/sum.ts";
import type { AsyncInput } from "../async-seq.ts";
import { lift } from "../engine/step.ts";

/**
 * Adds the items in order, as `+` does, and gives 0 for none. Throws if one is not a number.
 *
 * @example
 * await pipe([2, 3, -5], map(Math.abs), sum()); // => 10
 */
export function sum(_?: never): (items: AsyncInput<number>) => Promise<number> {
  return lift(sumSync(_));
}
