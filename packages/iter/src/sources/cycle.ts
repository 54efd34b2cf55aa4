import { BaseIterator } from "../engine/base-iterator.ts";
import { Cursor } from "../engine/cursor.ts";
import { checkIterable } from "../engine/input.ts";
import { isOneShot, type Pass, Source } from "../engine/source.ts";
import type { Seq } from "../seq.ts";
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
  checkIterable("cycle", "the input", input);
  const startLap = isOneShot(input) ? replayed(new Tape(input)) : () => new Cursor<T>(input);
  return new Source([], () => new Laps(startLap));
}

class Laps<T> extends BaseIterator<T> {
  private lap: Pass<T> | undefined;

  constructor(private readonly startLap: () => Pass<T>) {
    super();
    this.lap = startLap();
  }

  next(): IteratorResult<T, undefined> {
    let { lap } = this;
    if (!lap) return this.return();
    // Should the input throw, the pass is over.
    this.lap = undefined;
    let result = lap.next();
    if (result.done) {
      lap = this.startLap();
      result = lap.next();
    }
    if (!result.done) this.lap = lap;
    return result;
  }

  return(): IteratorResult<T, undefined> {
    const { lap } = this;
    this.lap = undefined;
    lap?.return?.();
    return { value: undefined, done: true };
  }
}
