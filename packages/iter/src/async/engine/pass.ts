import type { AsyncSeqIterator } from "../async-seq.ts";
import { briefly, type Failure, ignore } from "./promises.ts";
import { Queue } from "./queue.ts";

/** Marks an iterator whose `return()` never waits for a pending `next()`. */
export const INTERRUPTIBLE: unique symbol = /* @__PURE__ */ Symbol.for("millrace.interruptible.1");

/** The key of the method that tells a pass that its consumer reads the items that are streams. */
export const CLAIM: unique symbol = /* @__PURE__ */ Symbol.for("millrace.claimStreams.1");

type Result<T> = IteratorResult<T, undefined>;
type Request<T> = (result: Result<T> | Promise<Result<T>>) => void;

/**
 * The iterator that a consumer holds for one pass over an async sequence.
 *
 * It is not an async generator, which could not be closed while it waits. A subclass never waits
 * either: `advance` does what can be done now, and `wake` calls it again when something changes.
 */
export abstract class AsyncPass<T> implements AsyncSeqIterator<T> {
  declare readonly [INTERRUPTIBLE]: true;
  protected isOver = false;
  readonly #requests = new Queue<Request<T>>();
  #isAdvancing = false;
  #isWoken = false;
  #closed: Promise<void> | undefined;
  /** An error that the consumer has yet to see. */
  #failure: Failure | undefined;

  constructor() {
    this[INTERRUPTIBLE] = true;
  }

  /** Does all that needs no waiting. What it throws ends the pass. */
  protected abstract advance(): void;

  /** Lets go of every source, listener and timer. It is called once, however the pass ends. */
  protected abstract release(): Promise<void>;

  /** From now on, streams that are on their way to the consumer are closed if they never get there. */
  [CLAIM](): void {}

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<Result<T>> {
    if (this.isOver) return this.#outcome();
    const result = new Promise(this.#enqueue);
    this.wake();
    return result;
  }

  async return(): Promise<Result<T>> {
    this.#failure = undefined;
    if (this.isOver) return this.#outcome();
    this.isOver = true;
    while (this.isWanted) this.#requests.shift()?.({ value: undefined, done: true });
    const released = this.release();
    this.#closed = released.catch(ignore);
    await released;
    return { value: undefined, done: true };
  }

  /** Whether the consumer is waiting for an item. */
  protected get isWanted(): boolean {
    return this.#requests.first !== undefined;
  }

  protected readonly wake = (): void => {
    this.#isWoken = true;
    if (this.#isAdvancing) return;
    this.#isAdvancing = true;
    try {
      while (this.#isWoken && !this.isOver) {
        this.#isWoken = false;
        this.advance();
      }
    } catch (error) {
      this.end({ error });
    }
    this.#isAdvancing = false;
  };

  protected emit(value: T): void {
    this.#requests.shift()?.({ value, done: false });
  }

  /** Ends the pass, and tells the consumer once the sources are closed. If urgent, it does not wait for I/O. */
  protected end(failure?: Failure, isUrgent = false): void {
    if (this.isOver) return;
    this.isOver = true;
    this.#failure = failure;
    // As in `for await`, an error from closing is dropped in favour of the first one.
    this.#closed = isUrgent ? briefly(this.release()) : this.release().catch(ignore);
    while (this.isWanted) this.#requests.shift()?.(this.#outcome());
  }

  readonly #enqueue = (request: Request<T>): void => this.#requests.push(request);

  async #outcome(): Promise<Result<T>> {
    const failure = this.#failure;
    this.#failure = undefined;
    await this.#closed;
    if (failure) throw failure.error;
    return { value: undefined, done: true };
  }
}
