import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import type { SortKey } from "../internal/order.ts";
import type { Seq } from "../seq.ts";
import { buffered } from "./internal/operator.ts";
import { sortByKeys } from "./internal/sort-by-keys.ts";

/**
 * The items in order. The sort is stable, holds all the items, and leaves the input as it was.
 *
 * With no `compare` each item is its own key, as in `sortBy`: numbers go by size, not as text, and
 * missing values go last. `compare` means what it does to an array's `sort`.
 *
 * @example
 * pipe([10, NaN, 9], sort(), toArray()); // => [9, 10, NaN]
 */
export function sort(): <T extends SortKey>(items: Iterable<T>) => Seq<T>;
export function sort<T>(
  compare: ((a: NoInfer<T>, b: NoInfer<T>) => number) | undefined,
): (items: Iterable<T>) => Seq<T>;
export function sort<T>(
  compare: ((a: T, b: T) => number) | undefined,
): <U extends T>(items: Iterable<U>) => Seq<U>;
export function sort(compare?: (a: SortKey, b: SortKey) => number): unknown {
  warnOfOptions("sort", arguments[1]);
  if (compare === undefined) {
    return buffered("sort", [], (items: SortKey[]) => sortByKeys("sort", items, [(item) => item]));
  }
  checkFunction("sort", "compare", compare);
  return buffered("sort", [compare], (items: SortKey[]) => items.sort(compare));
}
