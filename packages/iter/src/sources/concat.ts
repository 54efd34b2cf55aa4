import { open } from "../engine/input.ts";
import { isOneShot, Source } from "../engine/source.ts";
import { checkInputs } from "../internal/checks.ts";
import type { ItemOf, Seq } from "../seq.ts";
import { END, Lockstep } from "./internal/lockstep.ts";

/**
 * The items of each input in turn.
 *
 * An input is not started until it is reached. An early exit closes the one being read, and any
 * one-shot inputs after it.
 *
 * @example
 * [...concat([1, 2], "ab")]; // => [1, 2, "a", "b"]
 */
export function concat<Lists extends Iterable<unknown>[]>(
  ...inputs: Lists
): Seq<ItemOf<Lists[number]>>;
export function concat(...inputs: Iterable<unknown>[]): Seq<unknown> {
  checkInputs("concat", inputs);
  return new Source(inputs, () => {
    let position = 0;
    const waiting = inputs.map((input) => (isOneShot(input) ? input : openedLate(input)));
    return new Lockstep(waiting, (queue) => {
      for (; position < inputs.length; position++) {
        const result = queue.pull(position);
        if (result) return result.value;
      }
      return END;
    });
  });
}

/** One pass over the input, which begins only when its first item is asked for. */
function openedLate<T>(input: Iterable<T>): Iterable<T> {
  let iterator: Iterator<T> | undefined;
  const late: Iterator<T> = {
    next() {
      iterator ??= open(input);
      return iterator.next();
    },
    return: () => iterator?.return?.() ?? { value: undefined, done: true },
  };
  return { [Symbol.iterator]: () => late };
}
