import { Source } from "../engine/source.ts";
import { checkInputs } from "../internal/checks.ts";
import type { ItemOf, Seq } from "../seq.ts";
import { Concatenation } from "./internal/concatenation.ts";

/**
 * The items of each input in turn.
 *
 * An input is not started until it is reached. An early exit closes the one being read, and any
 * one-shot inputs after it. It may be nested to any depth, as by `all = concat(all, more)`.
 *
 * @example
 * [...concat([1, 2], "ab")]; // => [1, 2, "a", "b"]
 */
export function concat<Lists extends Iterable<unknown>[]>(
  ...inputs: Lists
): Seq<ItemOf<Lists[number]>>;
export function concat(...inputs: Iterable<unknown>[]): Seq<unknown> {
  checkInputs("concat", inputs);
  return new Source(inputs, () => new Concatenation(inputs), "concat");
}
