import type { SortKey } from "../../internal/order.ts";
import { maxBy as maxBySync } from "../../terminals/max-by.ts";
import type { AsyncInput, Awaitable } from "../async-seq.ts";
import { warnOfMapOptions } from "../engine/ignored-options.ts";
import { awaited, lift } from "../engine/step.ts";

/**
 * The first item with the largest key. A missing key, such as `NaN`, never wins, so with no other
 * the result is `undefined`.
 *
 * @example
 * await pipe(["pear", "fig", "yam"], maxBy((word) => word.length)); // => "pear"
 */
export function maxBy<T>(
  key: (item: NoInfer<T>) => Awaitable<SortKey>,
): (items: AsyncInput<T>) => Promise<T | undefined>;
export function maxBy<T>(
  key: (item: T) => Awaitable<SortKey>,
): <U extends T>(items: AsyncInput<U>) => Promise<U | undefined>;
export function maxBy(key: (item: never) => Awaitable<SortKey>): unknown {
  warnOfMapOptions("maxBy", arguments[1]);
  return lift(maxBySync(awaited(key)));
}
