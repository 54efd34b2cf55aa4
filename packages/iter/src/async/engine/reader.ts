import { isThenable } from "@millrace/core/extend";
import type { AsyncInput } from "../async-seq.ts";
import { type Opened, open } from "../inputs/open.ts";
import { INTERRUPTIBLE } from "./pass.ts";
import { briefly, type Failure } from "./promises.ts";

enum State {
  Idle = 0,
  Reading = 1,
  /** An item is waiting to be taken. */
  Ready = 2,
  Over = 3,
}

/**
 * One pass over an input: the side that faces the source. It has one read under way at most, with
 * one handler on it, and closes the source once, unless that ended or threw by itself.
 */
export class Reader<T = unknown> {
  /** Why the input is over, if it failed to open or to give an item. */
  failure: Failure | undefined = undefined;
  #state = State.Idle;
  #opened: Opened | undefined;
  #item: unknown;
  #closed: Promise<void> | undefined;

  /** `onSettled` is called whenever a read that `poll` had to leave pending comes to an end. */
  constructor(
    input: AsyncInput<T>,
    private readonly onSettled: () => void,
    start = open,
  ) {
    try {
      this.#opened = start(input);
    } catch (error) {
      this.#stop({ error });
    }
  }

  get isOver(): boolean {
    return this.#state === State.Over;
  }

  /** Starts a read unless one is under way, and returns whether there is an item to `take`. */
  poll(): boolean {
    if (this.#state === State.Idle) this.#read(this.#opened as Opened);
    return this.#state === State.Ready;
  }

  take(): T {
    const item = this.#item as T;
    this.#item = undefined;
    this.#state = State.Idle;
    return item;
  }

  close(): Promise<void> {
    this.#closed ??= this.#close();
    return this.#closed;
  }

  async #close(): Promise<void> {
    const iterator = this.#opened?.iterator;
    // A generator puts `return()` behind a pending `next()`, which may never settle.
    const mayBeStuck = this.#state === State.Reading && !(INTERRUPTIBLE in (iterator as object));
    this.#stop();
    const closing = iterator?.return?.();
    await (mayBeStuck ? briefly(closing) : closing);
  }

  #read({ iterator, isSync }: Opened): void {
    this.#state = State.Reading;
    try {
      const result = iterator.next();
      if (!isSync) {
        Promise.resolve(result).then(this.#onResult, this.#onError);
        return;
      }
      const { done, value } = result as IteratorResult<unknown>;
      if (done || !isThenable(value)) this.#receive(done, value);
      else Promise.resolve(value).then(this.#onItem, this.#onRejectedItem);
    } catch (error) {
      this.#stop({ error });
    }
  }

  #receive(done: boolean | undefined, value: unknown): void {
    if (done) this.#stop();
    if (this.isOver) return;
    this.#item = value;
    this.#state = State.Ready;
  }

  #stop(failure?: Failure): void {
    if (!this.isOver) this.failure = failure;
    this.#state = State.Over;
    this.#opened = this.#item = undefined;
  }

  readonly #onResult = (result: IteratorResult<unknown>): void => {
    try {
      this.#receive(result.done, result.value);
    } catch (error) {
      this.#stop({ error });
    }
    this.onSettled();
  };

  readonly #onError = (error: unknown): void => {
    this.#stop({ error });
    this.onSettled();
  };

  readonly #onItem = (value: unknown): void => this.#onResult({ done: false, value });

  /** The iterator itself did not fail, so it still needs closing. */
  readonly #onRejectedItem = (error: unknown): void => {
    if (this.isOver) return;
    this.failure = { error };
    this.#state = State.Over;
    this.onSettled();
  };
}
