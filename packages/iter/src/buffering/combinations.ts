import { checkWholeNumber } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { checkNoArgument } from "../engine/step.ts";
import type { Seq } from "../seq.ts";
import { choose } from "./internal/choices.ts";
import { buffered } from "./internal/operator.ts";

/**
 * Every choice of `size` items, each in the input's order.
 *
 * It holds the input, and makes one choice at a time. Equal items count as different.
 *
 * @example
 * pipe([1, 2, 3], combinations(2), toArray()); // => [[1, 2], [1, 3], [2, 3]]
 */
export function combinations(size: number): <T>(items: Iterable<T>) => Seq<T[]> {
  warnOfOptions("combinations", arguments[1]);
  checkWholeNumber("combinations", "size", size);
  return buffered("combinations", [size], (items) => choose(items, size, false));
}

/**
 * Like `combinations`, but an item may be chosen more than once.
 *
 * @example
 * pipe([1, 2], combinationsWithReplacement(2), toArray()); // => [[1, 1], [1, 2], [2, 2]]
 */
export function combinationsWithReplacement(size: number): <T>(items: Iterable<T>) => Seq<T[]> {
  warnOfOptions("combinationsWithReplacement", arguments[1]);
  checkWholeNumber("combinationsWithReplacement", "size", size);
  return buffered("combinationsWithReplacement", [size], (items) => choose(items, size, true));
}

/**
 * The combinations of every size, smallest first.
 *
 * @example
 * pipe([1, 2], powerset(), toArray()); // => [[], [1], [2], [1, 2]]
 */
export function powerset(_?: never): <T>(items: Iterable<T>) => Seq<T[]> {
  checkNoArgument("powerset", _);
  return buffered("powerset", [], subsets);
}

function* subsets<T>(items: readonly T[]): Generator<T[]> {
  for (let size = 0; size <= items.length; size++) yield* choose(items, size, false);
}
