import { Source } from "../engine/source.ts";
import { checkInputs } from "../internal/checks.ts";
import type { ItemOf, Seq } from "../seq.ts";
import { END, Lockstep } from "./internal/lockstep.ts";

/**
 * One item from each input in turn, until all have ended.
 *
 * @example
 * [...interleave([1, 2, 3], "a")]; // => [1, "a", 2, 3]
 */
export function interleave<Lists extends Iterable<unknown>[]>(
  ...inputs: Lists
): Seq<ItemOf<Lists[number]>>;
export function interleave(...inputs: Iterable<unknown>[]): Seq<unknown> {
  checkInputs("interleave", inputs);
  return new Source(inputs, () => {
    const live = [...inputs.keys()];
    let turn = 0;
    return new Lockstep(inputs, (open) => {
      while (live.length > 0) {
        if (turn === live.length) turn = 0;
        const result = open.pull(live[turn++] as number);
        if (result) return result.value;
        live.splice(--turn, 1);
      }
      return END;
    });
  });
}
