import type { SortKey } from "../../internal/order.ts";
import { max as maxSync } from "../../terminals/max.ts";
import type { AsyncInput } from "../async-seq.ts";
import { lift } from "../engine/step.ts";

/**
 * The largest item, or `undefined` for none. If any item is `NaN`, so is the result.
 *
 * @example
 * await pipe([3, 1, 2], max()); // => 3
 */
export function max(
  _?: never,
): <T extends NonNullable<SortKey>>(items: AsyncInput<T>) => Promise<T | undefined> {
  return lift(maxSync(_));
}
