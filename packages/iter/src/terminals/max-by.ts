import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type AnyCallback, type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import type { SortKey } from "../internal/order.ts";
import { Winner } from "./internal/extremes.ts";

/**
 * The first item with the largest key. A missing key, such as `NaN`, never wins, so with no other
 * the result is `undefined`.
 *
 * @example
 * pipe(["pear", "fig", "yam"], maxBy((word) => word.length)); // => "pear"
 */
export function maxBy<T>(key: (item: NoInfer<T>) => SortKey): (items: Iterable<T>) => T | undefined;
export function maxBy<T>(
  key: (item: T) => SortKey,
): <U extends T>(items: Iterable<U>) => U | undefined;
export function maxBy(key: (item: never) => SortKey): unknown {
  warnOfOptions("maxBy", arguments[1]);
  return step(maxByStage(key), [key]);
}

/**
 * The stage of `maxBy`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [maxByStage((n: number) => n % 2)]); // => 3
 */
export function maxByStage(key: AnyCallback): Stage {
  checkFunction("maxBy", "key", key);
  return stage("maxBy", Winner, key, { op: "maxBy", wants: "most" });
}
