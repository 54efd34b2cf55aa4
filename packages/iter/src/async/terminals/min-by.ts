import type { SortKey } from "../../internal/order.ts";
import { minBy as minBySync } from "../../terminals/min-by.ts";
import type { AsyncInput, Awaitable } from "../async-seq.ts";
import { warnOfMapOptions } from "../engine/ignored-options.ts";
import { awaited, lift } from "../engine/step.ts";

/**
 * The first item with the smallest key. A missing key, such as `NaN`, never wins, so with no other
 * the result is `undefined`.
 *
 * @example
 * await pipe(["pear", "fig", "yam"], minBy((word) => word.length)); // => "fig"
 */
export function minBy<T>(
  key: (item: NoInfer<T>) => Awaitable<SortKey>,
): (items: AsyncInput<T>) => Promise<T | undefined>;
export function minBy<T>(
  key: (item: T) => Awaitable<SortKey>,
): <U extends T>(items: AsyncInput<U>) => Promise<U | undefined>;
export function minBy(key: (item: never) => Awaitable<SortKey>): unknown {
  warnOfMapOptions("minBy", arguments[1]);
  return lift(minBySync(awaited(key)));
}
