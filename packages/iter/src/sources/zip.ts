import { Source } from "../engine/source.ts";
import { checkInputs } from "../internal/checks.ts";
import type { ItemOf, Seq } from "../seq.ts";
import { Lockstep } from "./internal/lockstep.ts";

/**
 * Tuples of the inputs' first items, then of their second, and so on.
 *
 * It ends with the shortest input, and closes the others.
 *
 * @example
 * [...zip("ab", range(10))]; // => [["a", 0], ["b", 1]]
 */
export function zip<Inputs extends Iterable<unknown>[]>(
  ...inputs: Inputs
): Seq<{ [K in keyof Inputs]: ItemOf<Inputs[K]> }>;
export function zip(...inputs: Iterable<unknown>[]): Seq<unknown[]> {
  checkInputs("zip", inputs);
  return new Source(
    inputs,
    () =>
      new Lockstep(inputs, (open) => {
        const row: unknown[] = new Array(inputs.length);
        for (let i = 0; i < inputs.length; i++) {
          const result = open.pull(i);
          if (!result) return undefined;
          row[i] = result.value;
        }
        return row.length > 0 ? row : undefined;
      }),
  );
}
