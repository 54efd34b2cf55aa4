import { canGenerate, withRecipe } from "@millrace/core/extend";
import { BaseIterator } from "../../engine/base-iterator.ts";
import { checkIterable } from "../../engine/input.ts";
import { alreadyRunning } from "../../engine/reading.ts";
import { Source } from "../../engine/source.ts";
import { STAGE } from "../../engine/stage.ts";
import { release } from "../../sources/internal/release.ts";
import { toArray } from "../../terminals/to-array.ts";

/** What to yield for the items of one pass. The array is its own to change. */
type Arrange<T> = (items: T[]) => Iterable<unknown>;

/**
 * Makes an operator that is not a stage. `op` and `args` are its recipe, and its type `F` is the one
 * that the caller declares.
 */
export function operator<F, T = unknown>(
  op: string,
  args: readonly unknown[],
  apply: (input: Iterable<T>) => unknown,
): F {
  const checked = (input: Iterable<T>): unknown => {
    checkIterable(op, "the input", input);
    return apply(input);
  };
  return withRecipe(checked, op, args) as F;
}

/** Makes an operator that reads its whole input when a pass asks for its first item. */
export function buffered<F, T = unknown>(
  op: string,
  args: readonly unknown[],
  arrange: Arrange<T>,
): F {
  return operator<F, T>(
    op,
    args,
    (input) => new Source([input], () => new Arranged(input, arrange)),
  );
}

/**
 * Through a terminal, the steps before this one fuse into a generated loop. Where there can be none,
 * their iterator is as fast, and faster if they were compiled.
 */
function readAll<T>(input: Iterable<T>): T[] {
  return !canGenerate() && STAGE in Object(input) ? [...input] : toArray()(input);
}

class Arranged<T> extends BaseIterator<unknown> {
  private results: Iterator<unknown, undefined> | undefined;
  private isRunning = false;

  constructor(
    private unread: Iterable<T> | undefined,
    private readonly arrange: Arrange<T>,
  ) {
    super();
    this.results = undefined;
  }

  next(): IteratorResult<unknown, undefined> {
    const { unread } = this;
    if (unread) {
      this.unread = undefined;
      this.isRunning = true;
      try {
        this.results = this.arrange(readAll(unread))[Symbol.iterator]();
      } finally {
        this.isRunning = false;
      }
    }
    return this.results ? this.results.next() : this.return();
  }

  return(): IteratorResult<unknown, undefined> {
    if (this.isRunning) throw alreadyRunning();
    const { unread } = this;
    this.unread = this.results = undefined;
    if (unread) release([unread]);
    return { value: undefined, done: true };
  }
}
