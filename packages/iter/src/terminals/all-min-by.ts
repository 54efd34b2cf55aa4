import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type AnyCallback, type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import type { SortKey } from "../internal/order.ts";
import { Winners } from "./internal/extremes.ts";

/**
 * Every item with the smallest key, in order. A missing key, such as `NaN`, never wins.
 *
 * @example
 * pipe(["pear", "fig", "yam"], allMinBy((word) => word.length)); // => ["fig", "yam"]
 */
export function allMinBy<T>(key: (item: NoInfer<T>) => SortKey): (items: Iterable<T>) => T[];
export function allMinBy<T>(key: (item: T) => SortKey): <U extends T>(items: Iterable<U>) => U[];
export function allMinBy(key: (item: never) => SortKey): unknown {
  warnOfOptions("allMinBy", arguments[1]);
  return step(allMinByStage(key), [key]);
}

/**
 * The stage of `allMinBy`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [allMinByStage((n: number) => n % 2)]); // => [2]
 */
export function allMinByStage(key: AnyCallback): Stage {
  checkFunction("allMinBy", "key", key);
  return stage("allMinBy", Winners, key, { op: "allMinBy", wants: "least" });
}
