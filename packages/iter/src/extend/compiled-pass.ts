import { BaseIterator } from "../engine/base-iterator.ts";
import type { Pull } from "../engine/cursor.ts";
import { open } from "../engine/input.ts";
import { alreadyRunning, checkResult, type Reading } from "../engine/reading.ts";

type Result = IteratorResult<unknown, undefined>;

/** The `next` method of a compiled pass. */
export type Next = () => Result;

type Pass = IteratorObject<unknown, undefined, undefined>;

type PassClass = new (next: Next, pull: Pull, feed: Feed | undefined) => Pass;

/** An open source. Its loop calls the `iterator` itself, from a call site that V8 can inline. */
interface Feed {
  readonly reading: Reading<unknown>;
  readonly iterator: Iterator<unknown>;
  readonly check: typeof checkResult;
  mustClose: boolean;
}

export function feedFrom(source: Iterable<unknown>): Feed {
  const reading = open(source);
  return { reading, iterator: reading[Symbol.iterator](), check: checkResult, mustClose: true };
}

/** It is hoisted, and set on first use, so that it works before this file has run. */
var CompiledPass: PassClass | undefined;

/**
 * A pass that a compiled loop runs alone. It keeps the rules of a cursor.
 *
 * Each call site brings a copy of `next` that calls `pull` between `enter` and `leave`. V8 then
 * inlines the whole loop into a `for…of`, which it does not do through a method that all sites share.
 */
export function compiledPass(next: Next, pull: Pull, feed: Feed | undefined): Pass {
  CompiledPass ??= definePass(Symbol("end"));
  return new CompiledPass(next, pull, feed);
}

function definePass(end: symbol): PassClass {
  return class CompiledPass extends BaseIterator<unknown> {
    private isRunning = false;

    constructor(
      readonly next: Next,
      public pull: Pull,
      private feed: Feed | undefined,
    ) {
      super();
    }

    /** Begins a call of `next`, and gives the value by which `pull` is to mark the end. */
    enter(): unknown {
      if (this.isRunning) throw alreadyRunning();
      this.isRunning = true;
      return end;
    }

    /** Ends a call of `next` with what `pull` gave. */
    leave(item: unknown): Result {
      // Testing the type first spares V8 a general comparison of each item.
      const done = typeof item === "symbol" && item === end;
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
      const { feed } = this;
      this.pull = () => end;
      this.feed = undefined;
      try {
        if (feed?.mustClose) feed.reading.return();
      } finally {
        this.isRunning = false;
      }
    }
  };
}
