import { checkWholeNumber } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { Cursor } from "../engine/cursor.ts";
import { alreadyRead } from "../engine/input.ts";
import { isOneShot, Source } from "../engine/source.ts";
import type { Seq } from "../seq.ts";
import { blankCell, Reader, Tape } from "../sources/internal/tape.ts";
import { operator } from "./internal/operator.ts";
import type { Repeated } from "./internal/types.ts";

/**
 * Splits one pass over the input into `count` branches, two if left out, that go at their own pace.
 *
 * An item is held until every branch has passed it or stopped, and the input is closed when all
 * have stopped. Only a branch's first pass is shared: a later one runs the input again.
 *
 * @example
 * const [left, right] = pipe([1, 2].values(), tee(2));
 * [...left, ...right]; // => [1, 2, 1, 2]
 */
export function tee<Count extends number = 2>(
  count?: Count,
): <T>(items: Iterable<T>) => Repeated<Seq<T>, Count> {
  warnOfOptions("tee", arguments[1]);
  if (count !== undefined) checkWholeNumber("tee", "count", count);
  return operator("tee", count === undefined ? [] : [count], (input) => {
    const tape = new Tape(input);
    const first = blankCell();
    return Array.from({ length: count ?? 2 }, () => branch(input, new Reader(tape, first)));
  });
}

/** This is apart from `tee` so that its closure cannot hold the first cell, and with it all others. */
function branch<T>(input: Iterable<T>, reader: Reader<T>): Seq<T> {
  let isStarted = false;
  return new Source<T>([input], () => {
    if (isStarted && isOneShot(input)) throw alreadyRead();
    if (isStarted) return new Cursor(input);
    isStarted = true;
    return reader;
  });
}
