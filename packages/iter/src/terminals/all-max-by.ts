import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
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
  checkFunction("allMaxBy", "key", key);
  return step("allMaxBy", [key], Winners, key, { op: "allMaxBy", wants: "most" });
}
