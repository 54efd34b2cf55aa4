import { type Stage, stage } from "../engine/stage.ts";
import { checkNoArgument, step } from "../engine/step.ts";
import type { SortKey } from "../internal/order.ts";
import { Extreme } from "./internal/extremes.ts";

/**
 * The largest item, or `undefined` for none. If any item is `NaN`, so is the result.
 *
 * @example
 * pipe([3, 1, 2], max()); // => 3
 */
export function max(
  _?: never,
): <T extends NonNullable<SortKey>>(items: Iterable<T>) => T | undefined {
  checkNoArgument("max", _);
  return step(maxStage(), []);
}

/**
 * The stage of `max`.
 *
 * @example
 * interpret([3, 1, 2], [maxStage()]); // => 3
 */
export function maxStage(): Stage {
  return stage("max", Extreme, undefined, { op: "max", wants: "most" });
}
