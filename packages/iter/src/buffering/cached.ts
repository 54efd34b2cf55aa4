import { Source } from "../engine/source.ts";
import { checkNoArgument } from "../engine/step.ts";
import type { Seq } from "../seq.ts";
import { replayed, Tape } from "../sources/internal/tape.ts";
import { operator } from "./internal/operator.ts";

/**
 * Keeps the items as they are read, so that any number of passes run the input only once.
 *
 * It reads no further than a pass asks. An early exit leaves the input open, since a later pass may
 * want more. If the input throws, every pass that gets that far throws the same error.
 *
 * @example
 * const letters = pipe("ab"[Symbol.iterator](), cached());
 * [...letters, ...letters]; // => ["a", "b", "a", "b"]
 */
export function cached(_?: never): <T>(items: Iterable<T>) => Seq<T> {
  checkNoArgument("cached", _);
  return operator("cached", [], (input) => {
    const tape = new Tape(input);
    // This stands for the passes still to come, and never leaves.
    tape.join();
    return new Source([], replayed(tape));
  });
}
