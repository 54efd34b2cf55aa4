import { checkInputs } from "../internal/checks.ts";
import type { Seq } from "../seq.ts";
import { Product } from "./internal/product.ts";
import type { OneOfEach } from "./internal/types.ts";

/**
 * A tuple for every choice of one item from each input. The last input changes fastest.
 *
 * Each pass holds the items of every input but the first, and a one-shot input is read whole and
 * kept. With no inputs there is one tuple, the empty one.
 *
 * @example
 * [...cartesian([1, 2], "ab")]; // => [[1, "a"], [1, "b"], [2, "a"], [2, "b"]]
 */
export function cartesian<Lists extends Iterable<unknown>[]>(
  ...inputs: Lists
): Seq<OneOfEach<Lists>>;
export function cartesian(...inputs: Iterable<unknown>[]): Seq<unknown> {
  checkInputs("cartesian", inputs);
  return new Product(inputs);
}
