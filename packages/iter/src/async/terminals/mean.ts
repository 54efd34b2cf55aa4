import { mean as meanSync } from "../../terminals/mean.ts";
import type { AsyncInput } from "../async-seq.ts";
import { lift } from "../engine/step.ts";

/**
 * The arithmetic mean, or `undefined` for no items. Throws if one is not a number.
 *
 * @example
 * await pipe([1, 2, 6], mean()); // => 3
 */
export function mean(_?: never): (items: AsyncInput<number>) => Promise<number | undefined> {
  return lift(meanSync(_));
}
