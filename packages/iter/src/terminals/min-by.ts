import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type AnyCallback, type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import type { SortKey } from "../internal/order.ts";
import { Winner } from "./internal/extremes.ts";

/**
 * The first item with the smallest key. A missing key, such as `NaN`, never wins, so with no other
 * the result is `undefined`.
 *
 * @example
 * pipe(["pear", "fig", "yam"], minBy((word) => word.length)); // => "fig"
 */
export function minBy<T>(key: (item: NoInfer<T>) => SortKey): (items: Iterable<T>) => T | undefined;
export function minBy<T>(
  key: (item: T) => SortKey,
): <U extends T>(items: Iterable<U>) => U | undefined;
export function minBy(key: (item: never) => SortKey): unknown {
  warnOfOptions("minBy", arguments[1]);
  return step(minByStage(key), [key]);
}

/**
 * The stage of `minBy`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [minByStage((n: number) => n % 2)]); // => 2
 */
export function minByStage(key: AnyCallback): Stage {
  checkFunction("minBy", "key", key);
  return stage("minBy", Winner, key, { op: "minBy", wants: "least" });
}
