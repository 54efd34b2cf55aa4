import { checkFunction } from "@millrace/core/extend";
import type { Seq } from "../seq.ts";
import { buffered } from "./internal/operator.ts";
import { type KeyOf, sortByKeys } from "./internal/sort-by-keys.ts";

/**
 * The items in the order of their first key, with ties settled by the later keys.
 *
 * A later key is computed only for ties, and no key twice for one item. Keys are compared with `<`,
 * and a missing one, such as `NaN` or `undefined`, goes last even under `desc`. The sort is stable,
 * holds all the items, and leaves the input as it was.
 *
 * @example
 * pipe(["yam", "pear", "fig"], sortBy(desc((word) => word.length), (word) => word), toArray()); // => ["pear", "fig", "yam"]
 */
export function sortBy<T>(...keys: KeyOf<NoInfer<T>>[]): (items: Iterable<T>) => Seq<T>;
export function sortBy<T>(...keys: KeyOf<T>[]): <U extends T>(items: Iterable<U>) => Seq<U>;
export function sortBy(...keys: KeyOf<unknown>[]): unknown {
  for (const [i, key] of keys.entries()) checkFunction("sortBy", `key ${i + 1}`, key);
  return buffered("sortBy", keys, (items) => sortByKeys("sortBy", items, keys));
}
