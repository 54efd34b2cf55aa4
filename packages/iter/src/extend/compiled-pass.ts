import { BaseIterator } from "../engine/base-iterator.ts";
import type { Pull } from "../engine/cursor.ts";
import { open } from "../engine/input.ts";
import { alreadyRunning, checkResult, type Reading } from "../engine/reading.ts";

type Result = IteratorResult<unknown, undefined>;

/** The `next` method of a `CompiledPass`. */
export type Next = () => Result;

const END: unique symbol = /* @__PURE__ */ Symbol("end");

const noMore: Pull = (end) => end;

/** An open source. Its loop calls the `iterator` itself, from a call site that V8 can inline. */
export class Feed {
  readonly #reading: Reading<unknown>;
  readonly iterator: Iterator<unknown>;
  readonly check = checkResult;
  mustClose = true;

  constructor(source: Iterable<unknown>) {
    this.#reading = open(source);
    this.iterator = this.#reading[Symbol.iterator]();
  }

  close(): void {
    if (!this.mustClose) return;
    this.mustClose = false;
    this.#reading.return();
  }
}

/**
 * A pass that a compiled loop runs alone. It keeps the rules of a cursor.
 *
 * Each call site brings a copy of `next` that calls `pull` between `enter` and `leave`. V8 then
 * inlines the whole loop into a `for…of`, which it does not do through a method that all sites share.
 */
export class CompiledPass extends BaseIterator<unknown> {
  private isRunning = false;

  constructor(
    readonly next: Next,
    public pull: Pull,
    private readonly feed: Feed | undefined,
  ) {
    super();
  }

  /** Begins a call of `next`, and gives the value by which `pull` is to mark the end. */
  enter(): unknown {
    if (this.isRunning) throw alreadyRunning();
    this.isRunning = true;
    return END;
  }

  /** Ends a call of `next` with what `pull` gave. */
  leave(item: unknown): Result {
    // Testing the type first spares V8 a general comparison of each item.
    const done = typeof item === "symbol" && item === END;
    if (done) this.finish();
    this.isRunning = false;
    return { value: done ? undefined : item, done } as Result;
  }

  /** Ends a call of `next` with an error, which outranks any error from closing. */
  fail(error: unknown): never {
    try {
      this.finish();
    } catch {}
    throw error;
  }

  return(): Result {
    return this.leave(this.enter());
  }

  private finish(): void {
    this.pull = noMore;
    try {
      this.feed?.close();
    } finally {
      this.isRunning = false;
    }
  }
}
