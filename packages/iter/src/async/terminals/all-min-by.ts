import type { SortKey } from "../../internal/order.ts";
import { allMinBy as allMinBySync } from "../../terminals/all-min-by.ts";
import type { AsyncInput, Awaitable } from "../async-seq.ts";
import { warnOfMapOptions } from "../engine/ignored-options.ts";
import { awaited, lift } from "../engine/step.ts";

/**
 * Every item with the smallest key, in order. A missing key, such as `NaN`, never wins.
 *
 * @example
 * await pipe(["pear", "fig", "yam"], allMinBy((word) => word.length)); // => ["fig", "yam"]
 */
export function allMinBy<T>(
  key: (item: NoInfer<T>) => Awaitable<SortKey>,
): (items: AsyncInput<T>) => Promise<T[]>;
export function allMinBy<T>(
  key: (item: T) => Awaitable<SortKey>,
): <U extends T>(items: AsyncInput<U>) => Promise<U[]>;
export function allMinBy(key: (item: never) => Awaitable<SortKey>): unknown {
  warnOfMapOptions("allMinBy", arguments[1]);
  return lift(allMinBySync(awaited(key)));
}
