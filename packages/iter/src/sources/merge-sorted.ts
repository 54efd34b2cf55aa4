import { identity } from "@millrace/core";
import { checkFunction } from "@millrace/core/extend";
import { inputsOf, Source } from "../engine/source.ts";
import { checkInputs } from "../internal/checks.ts";
import { leavesOf } from "../internal/leaves.ts";
import type { SortKey } from "../internal/order.ts";
import type { ItemOf, Seq } from "../seq.ts";
import { drawLeast } from "./internal/draw-least.ts";
import { Lockstep } from "./internal/lockstep.ts";

/**
 * Merges inputs that are each in `sort()`'s order into one sequence in that order.
 *
 * It holds one item from each input, and does not check that they are sorted. In a tie, the earlier
 * input goes first.
 *
 * @example
 * [...mergeSorted([1, 10], [2, 3])]; // => [1, 2, 3, 10]
 */
export function mergeSorted<Lists extends Iterable<SortKey>[]>(
  ...inputs: Lists
): Seq<ItemOf<Lists[number]>>;
export function mergeSorted(...inputs: Iterable<SortKey>[]): Seq<SortKey> {
  return merged("mergeSorted", identity<SortKey>, inputs);
}

/**
 * Like `mergeSorted`, for inputs that are each in the order of `sortBy(key)`.
 *
 * The key is computed once for each item.
 *
 * @example
 * [...mergeSortedBy((word) => word.length, ["a", "ccc"], ["bb"])]; // => ["a", "bb", "ccc"]
 */
export function mergeSortedBy<Lists extends Iterable<unknown>[]>(
  key: (item: NoInfer<ItemOf<Lists[number]>>) => SortKey,
  ...inputs: Lists
): Seq<ItemOf<Lists[number]>>;
export function mergeSortedBy<T>(key: (item: T) => SortKey, ...inputs: Iterable<T>[]): Seq<T> {
  checkFunction("mergeSortedBy", "key", key);
  return merged("mergeSortedBy", key, inputs);
}

function merged<T>(op: string, key: (item: T) => SortKey, inputs: Iterable<T>[]): Seq<T> {
  checkInputs(op, inputs);
  const start = (): Lockstep<T, T> => {
    // Merging is associative, so the merges by the same key inside this one need no pass of their own.
    const leaves = leavesOf(inputs, (input) => inputsOf(input, key));
    return new Lockstep(leaves, drawLeast(op, key, leaves.length));
  };
  return new Source(inputs, start, key);
}
