import type { SortKey } from "../../internal/order.ts";
import { min as minSync } from "../../terminals/min.ts";
import type { AsyncInput } from "../async-seq.ts";
import { lift } from "../engine/step.ts";

/**
 * The smallest item, or `undefined` for none. If any item is `NaN`, so is the result.
 *
 * @example
 * await pipe([3, 1, 2], min()); // => 1
 */
export function min(
  _?: never,
): <T extends NonNullable<SortKey>>(items: AsyncInput<T>) => Promise<T | undefined> {
  return lift(minSync(_));
}
