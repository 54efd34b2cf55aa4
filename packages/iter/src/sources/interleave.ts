import { Source } from "../engine/source.ts";
import { checkInputs } from "../internal/checks.ts";
import type { ItemOf, Seq } from "../seq.ts";
import { Lockstep } from "./internal/lockstep.ts";
import { Turns } from "./internal/turns.ts";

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
  const start = (): Lockstep<unknown, unknown> => {
    const turns = new Turns(inputs);
    return new Lockstep(turns.leaves, (open) => turns.draw(open));
  };
  return new Source(inputs, start, "interleave");
}
