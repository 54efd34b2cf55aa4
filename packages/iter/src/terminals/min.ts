import { type Stage, stage } from "../engine/stage.ts";
import { checkNoArgument, step } from "../engine/step.ts";
import type { SortKey } from "../internal/order.ts";
import { Extreme } from "./internal/extremes.ts";

/**
 * The smallest item, or `undefined` for none. If any item is `NaN`, so is the result.
 *
 * @example
 * pipe([3, 1, 2], min()); // => 1
 */
export function min(
  _?: never,
): <T extends NonNullable<SortKey>>(items: Iterable<T>) => T | undefined {
  checkNoArgument("min", _);
  return step(minStage(), []);
}

/**
 * The stage of `min`.
 *
 * @example
 * interpret([3, 1, 2], [minStage()]); // => 1
 */
export function minStage(): Stage {
  return stage("min", Extreme, undefined, { op: "min", wants: "least" });
}
