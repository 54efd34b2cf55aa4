import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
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
  checkFunction("maxBy", "key", key);
  return step("maxBy", [key], Winner, key, { op: "maxBy", wants: "most" });
}
