import { Source } from "../engine/source.ts";
import { checkInputs } from "../internal/checks.ts";
import type { Seq } from "../seq.ts";
import { END } from "./internal/drawn-pass.ts";
import type { Inputs } from "./internal/inputs.ts";
import { Lockstep } from "./internal/lockstep.ts";
import type { OneOfEach } from "./internal/types.ts";

type Row = unknown[] | typeof END;

/**
 * Tuples of the inputs' first items, then of their second, and so on.
 *
 * It ends with the shortest input, and closes the others.
 *
 * @example
 * [...zip("ab", range(10))]; // => [["a", 0], ["b", 1]]
 */
export function zip<Lists extends Iterable<unknown>[]>(...inputs: Lists): Seq<OneOfEach<Lists>>;
export function zip(...inputs: Iterable<unknown>[]): Seq<unknown> {
  return rows("zip", inputs, (open, row) => {
    for (let i = 0; i < row.length; i++) {
      const item = open.pull(i);
      if (item === END) return END;
      row[i] = item;
    }
    return row;
  });
}

/**
 * Like `zip`, for inputs that must be equally long.
 *
 * It throws on reaching the end of one input while another goes on.
 *
 * @example
 * [...zipStrict("ab", [1])]; // throws RangeError: zipStrict: inputs must be equally long, but input 2 ended before input 1
 */
export function zipStrict<Lists extends Iterable<unknown>[]>(
  ...inputs: Lists
): Seq<OneOfEach<Lists>>;
export function zipStrict(...inputs: Iterable<unknown>[]): Seq<unknown> {
  return rows("zipStrict", inputs, (open, row) => {
    const first = open.pull(0);
    row[0] = first;
    for (let i = 1; i < row.length; i++) {
      const item = open.pull(i);
      if ((item === END) !== (first === END)) {
        const [short, long] = first === END ? [1, i + 1] : [i + 1, 1];
        throw new RangeError(
          `zipStrict: inputs must be equally long, but input ${short} ended before input ${long}`,
        );
      }
      row[i] = item;
    }
    return first === END ? END : row;
  });
}

/**
 * Like `zip`, but it goes on to the end of the longest input, and pads the others with `undefined`.
 *
 * @example
 * [...zipLongest("ab", [1])]; // => [["a", 1], ["b", undefined]]
 */
export function zipLongest<Lists extends Iterable<unknown>[]>(
  ...inputs: Lists
): Seq<OneOfEach<Lists, undefined>>;
export function zipLongest(...inputs: Iterable<unknown>[]): Seq<unknown> {
  return rows("zipLongest", inputs, (open, row) => {
    let hasItem = false;
    for (let i = 0; i < row.length; i++) {
      const item = open.pull(i);
      if (item !== END) hasItem = true;
      row[i] = item === END ? undefined : item;
    }
    return hasItem ? row : END;
  });
}

function rows(
  op: string,
  inputs: readonly Iterable<unknown>[],
  fill: (open: Inputs<unknown>, row: unknown[]) => Row,
): Seq<unknown[]> {
  checkInputs(op, inputs);
  const { length } = inputs;
  const draw = (open: Inputs<unknown>): Row => (length > 0 ? fill(open, new Array(length)) : END);
  return new Source(inputs, () => new Lockstep<unknown, unknown[]>(inputs, draw));
}
