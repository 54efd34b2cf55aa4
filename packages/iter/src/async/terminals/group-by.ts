import { groupBy as groupBySync } from "../../terminals/group-by.ts";
import type { AsyncInput } from "../async-seq.ts";
import { warnOfMapOptions } from "../engine/ignored-options.ts";
import { lift } from "../engine/step.ts";

/**
 * A `Map` from each key, in the order first seen, to all the items that have it.
 *
 * @example
 * await pipe(range(5), groupBy((n) => n % 2)); // => new Map([[0, [0, 2, 4]], [1, [1, 3]]])
 */
export function groupBy<T, K>(
  key: (item: NoInfer<T>) => K,
): (items: AsyncInput<T>) => Promise<Map<Awaited<K>, T[]>>;
export function groupBy<T, K>(
  key: (item: T) => K,
): <U extends T>(items: AsyncInput<U>) => Promise<Map<Awaited<K>, U[]>>;
export function groupBy(key: (item: never) => unknown): unknown {
  warnOfMapOptions("groupBy", arguments[1]);
  return lift(groupBySync(key));
}
