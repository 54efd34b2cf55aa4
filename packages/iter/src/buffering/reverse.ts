import { checkNoArgument } from "../engine/step.ts";
import type { Seq } from "../seq.ts";
import { buffered } from "./internal/operator.ts";

/**
 * The items from last to first. It holds them all, and leaves the input as it was.
 *
 * @example
 * pipe([1, 2, 3], reverse(), toArray()); // => [3, 2, 1]
 */
export function reverse(_?: never): <T>(items: Iterable<T>) => Seq<T> {
  checkNoArgument("reverse", _);
  return buffered("reverse", [], (items) => items.reverse());
}
