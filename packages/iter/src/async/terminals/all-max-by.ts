import type { SortKey } from "../../internal/order.ts";
import { allMaxBy as allMaxBySync } from "../../terminals/all-max-by.ts";
import type { AsyncInput, Awaitable } from "../async-seq.ts";
import { warnOfMapOptions } from "../engine/ignored-options.ts";
import { awaited, lift } from "../engine/step.ts";

/**
 * Every item with the largest key, in order. A missing key, such as `NaN`, never wins.
 *
 * @example
 * await pipe(["pear", "fig", "yam"], allMaxBy((word) => word.length)); // => ["pear"]
 */
export function allMaxBy<T>(
  key: (item: NoInfer<T>) => Awaitable<SortKey>,
): (items: AsyncInput<T>) => Promise<T[]>;
export function allMaxBy<T>(
  key: (item: T) => Awaitable<SortKey>,
): <U extends T>(items: AsyncInput<U>) => Promise<U[]>;
export function allMaxBy(key: (item: never) => Awaitable<SortKey>): unknown {
  warnOfMapOptions("allMaxBy", arguments[1]);
  return lift(allMaxBySync(awaited(key)));
}
