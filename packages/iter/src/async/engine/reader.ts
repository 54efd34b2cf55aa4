import { isThenable } from "@millrace/core/extend";
import { checkResult } from "../../engine/reading.ts";
import type { AsyncInput } from "../async-seq.ts";
import { type Opened, open } from "../inputs/open.ts";
import { streamsIn } from "../inputs/watch.ts";
import { type AsyncPass, CLAIM, INTERRUPTIBLE } from "./pass.ts";
import { briefly, type Failure } from "./promises.ts";
import { UnreadStreams } from "./unread-streams.ts";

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
  readonly #unread = new UnreadStreams();
  /** The input, until its streams are claimed, and how many items have been taken from it. */
  #unclaimed: AsyncInput<T> | undefined;
  #taken = 0;

  /** `onSettled` is called whenever a read that `poll` had to leave pending comes to an end. */
  constructor(
    input: AsyncInput<T>,
    private readonly onSettled: () => void,
    start = open,
  ) {
    this.#unclaimed = input;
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
    this.#taken++;
    this.#unread.delete(item);
    return item;
  }

  /** Says that the items that are streams will be read, so those never taken are to be closed. */
  claimStreams(): void {
    const input = this.#unclaimed;
    if (input === undefined) return;
    this.#unclaimed = undefined;
    for (const stream of streamsIn(input, this.#taken)) this.#unread.add(stream);
    this.#unread.claim();
    (this.#opened?.iterator.iterator as Partial<AsyncPass<T>> | undefined)?.[CLAIM]?.();
  }

  close(): Promise<void> {
    this.#closed ??= this.#close();
    return this.#closed;
  }

  async #close(): Promise<void> {
    const reading = this.#opened?.iterator;
    const wasReading = this.#state === State.Reading;
    this.#stop();
    this.#unread.abandon();
    if (!reading) return;
    // A generator puts `return()` behind a pending `next()`, which may never settle.
    const mayBeStuck = wasReading && !(INTERRUPTIBLE in reading.iterator);
    const closing = reading.return();
    if (mayBeStuck) await briefly(closing);
    else checkResult(await closing);
  }

  #read({ iterator, isSync }: Opened): void {
    this.#state = State.Reading;
    try {
      const result = iterator.next();
      if (!isSync) {
        Promise.resolve(result).then(this.#onResult, this.#onError);
        return;
      }
      const { done } = result;
      const value = done ? undefined : result.value;
      if (done || !isThenable(value)) this.#receive(done, value);
      else Promise.resolve(value).then(this.#onItem, this.#onRejectedItem);
    } catch (error) {
      this.#stop({ error });
    }
  }

  #receive(done: boolean | undefined, value: unknown): void {
    if (done) this.#stop();
    else this.#unread.add(value);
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
      const { done } = checkResult(result);
      this.#receive(done, done ? undefined : result.value);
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
