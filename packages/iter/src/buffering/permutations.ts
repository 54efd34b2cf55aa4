import { checkWholeNumber } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import type { Seq } from "../seq.ts";
import { arrange } from "./internal/choices.ts";
import { buffered } from "./internal/operator.ts";

/**
 * Every ordering of `size` of the items, or of all of them.
 *
 * It holds the input, and makes one ordering at a time. Equal items count as different.
 *
 * @example
 * pipe([1, 2], permutations(), toArray()); // => [[1, 2], [2, 1]]
 */
export function permutations(size?: number): <T>(items: Iterable<T>) => Seq<T[]> {
  warnOfOptions("permutations", arguments[1]);
  if (size !== undefined) checkWholeNumber("permutations", "size", size);
  const args = size === undefined ? [] : [size];
  return buffered("permutations", args, (items) => arrange(items, size ?? items.length));
}
