import { alreadyRead, open } from "../../engine/input.ts";
import { alreadyRunning, type Reading } from "../../engine/reading.ts";
import { DrawnPass, END } from "./drawn-pass.ts";
import { release } from "./release.ts";

/** A place on a tape. It is blank until it has a `next`, and lives while a reader is behind it. */
export interface Cell<T> {
  item: T | undefined;
  next: Cell<T> | undefined;
}

export function blankCell<T>(): Cell<T> {
  return { item: undefined, next: undefined };
}

/** One pass over an input that several readers share. The last of them to leave closes it. */
export class Tape<T> {
  private iterator: Reading<T> | undefined;
  private readers = 0;
  private isOver = false;
  private isFilling = false;
  /** Thrown to every reader that reaches the last cell, so that none mistakes it for the input's end. */
  private failure: { readonly error: unknown } | undefined;

  constructor(private readonly input: Iterable<T>) {}

  /** Writes the input's next item in the last cell, and returns false if there is none. */
  fill(cell: Cell<T>): boolean {
    if (this.failure) throw this.failure.error;
    if (this.isOver) return false;
    if (this.isFilling) throw alreadyRunning();
    this.isFilling = true;
    try {
      this.iterator ??= open(this.input);
      const result = this.iterator.next();
      if (result.done) {
        this.isOver = true;
        return false;
      }
      cell.item = result.value;
      cell.next = blankCell();
      return true;
    } catch (error) {
      this.isOver = true;
      this.failure = { error };
      throw error;
    } finally {
      this.isFilling = false;
    }
  }

  join(): void {
    this.readers++;
  }

  leave(): void {
    if (--this.readers > 0 || this.isOver) return;
    this.isOver = true;
    this.failure = { error: alreadyRead() };
    if (this.iterator) this.iterator.return();
    else release([this.input]);
  }
}

/** Reads a tape from one cell on, and holds none that it has passed. */
export class Reader<T> extends DrawnPass<T> {
  constructor(
    private readonly tape: Tape<T>,
    private cell: Cell<T> | undefined,
  ) {
    super();
    tape.join();
  }

  protected draw(): T | typeof END {
    const cell = this.cell as Cell<T>;
    if (!cell.next && !this.tape.fill(cell)) return END;
    this.cell = cell.next;
    return cell.item as T;
  }

  protected close(): void {
    this.cell = undefined;
    this.tape.leave();
  }
}

/** Gives a function that starts a new reader at the beginning of the tape. */
export function replayed<T>(tape: Tape<T>): () => Reader<T> {
  const first = blankCell<T>();
  return () => new Reader(tape, first);
}
