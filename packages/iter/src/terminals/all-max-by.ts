import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type AnyCallback, type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import type { SortKey } from "../internal/order.ts";
import { Winners } from "./internal/extremes.ts";

/**
 * Every item with the largest key, in order. A missing key, such as `NaN`, never wins.
 *
 * @example
 * pipe(["pear", "fig", "yam"], allMaxBy((word) => word.length)); // => ["pear"]
 */
export function allMaxBy<T>(key: (item: NoInfer<T>) => SortKey): (items: Iterable<T>) => T[];
export function allMaxBy<T>(key: (item: T) => SortKey): <U extends T>(items: Iterable<U>) => U[];
export function allMaxBy(key: (item: never) => SortKey): unknown {
  warnOfOptions("allMaxBy", arguments[1]);
  return step(allMaxByStage(key), [key]);
}

/**
 * The stage of `allMaxBy`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [allMaxByStage((n: number) => n % 2)]); // => [3, 1]
 */
export function allMaxByStage(key: AnyCallback): Stage {
  checkFunction("allMaxBy", "key", key);
  return stage("allMaxBy", Winners, key, { op: "allMaxBy", wants: "most" });
}
