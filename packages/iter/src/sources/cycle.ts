import { warnOfOptions } from "@millrace/internal/warnings";
import { Cursor } from "../engine/cursor.ts";
import { checkIterable } from "../engine/input.ts";
import { isOneShot, type Pass, Source } from "../engine/source.ts";
import type { Seq } from "../seq.ts";
import { DrawnPass, END } from "./internal/drawn-pass.ts";
import { replayed, Tape } from "./internal/tape.ts";

/**
 * The input's items over and over. It ends only if the input is empty.
 *
 * A one-shot input is kept as it is read; any other is read again for each lap. Leaving during the
 * first lap closes a one-shot input, so a later pass throws if it needs more than was kept.
 *
 * @example
 * pipe(cycle("ab"), take(5), toArray()); // => ["a", "b", "a", "b", "a"]
 */
export function cycle<T>(input: Iterable<T>): Seq<T> {
  warnOfOptions("cycle", arguments[1]);
  checkIterable("cycle", "the input", input);
  const startLap = isOneShot(input) ? replayed(new Tape(input)) : () => new Cursor<T>(input);
  return new Source([], () => new Laps(startLap));
}

class Laps<T> extends DrawnPass<T> {
  private lap: Pass<T>;

  constructor(private readonly startLap: () => Pass<T>) {
    super();
    this.lap = startLap();
  }

  protected draw(): T | typeof END {
    let result = this.lap.next();
    if (result.done) {
      this.lap = this.startLap();
      result = this.lap.next();
    }
    return result.done ? END : result.value;
  }

  protected close(): void {
    this.lap.return?.();
  }
}
