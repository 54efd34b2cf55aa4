import { isThenable } from "@millrace/core/extend";
import type { AsyncInput } from "../async-seq.ts";
import { AsyncPass, CLAIM } from "../engine/pass.ts";
import { type Failure, ignore } from "../engine/promises.ts";
import { Queue } from "../engine/queue.ts";
import { Reader } from "../engine/reader.ts";
import { UnreadStreams } from "../engine/unread-streams.ts";

/** The little that is needed of an `AbortSignal`. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

export interface PoolSettings {
  readonly fn: (item: unknown) => unknown;
  /** The most items that may have left the source without the consumer having moved past them. */
  readonly limit: number;
  readonly ordered: boolean;
  readonly signal?: Signal | undefined;
}

interface Call {
  isSettled: boolean;
  value: unknown;
  failure: Failure | undefined;
}

/** A pass that reads ahead of its consumer, and calls a function on several items at a time. */
export class Pool<T> extends AsyncPass<T> {
  readonly #reader: Reader;
  /** In the order of delivery: a call joins when it starts or, if unordered, when it settles. */
  readonly #calls = new Queue<Call>();
  readonly #unread = new UnreadStreams();
  #undelivered = 0;
  #hasBegun = false;

  constructor(
    input: AsyncInput<unknown>,
    private readonly settings: PoolSettings,
  ) {
    super();
    this.#reader = new Reader(input, this.wake);
  }

  override [CLAIM](): void {
    this.#unread.claim();
    this.#reader.claimStreams();
  }

  protected advance(): void {
    if (!this.#hasBegun) this.#begin();
    const reader = this.#reader;
    for (;;) {
      const { isWanted } = this;
      if (isWanted && this.#calls.first?.isSettled) this.#deliver(this.#calls.shift() as Call);
      // Until the consumer asks for more, the item that it got last still takes up a place.
      else if (this.#undelivered + (isWanted ? 0 : 1) >= this.settings.limit) return;
      else if (reader.poll()) this.#start(reader.take());
      else break;
    }
    if (reader.isOver && this.#undelivered === 0 && this.isWanted) this.end(reader.failure);
  }

  protected release(): Promise<void> {
    this.settings.signal?.removeEventListener("abort", this.#abort);
    this.#unread.abandon();
    return this.#reader.close();
  }

  #begin(): void {
    this.#hasBegun = true;
    const { signal } = this.settings;
    if (signal?.aborted) this.#abort();
    else signal?.addEventListener("abort", this.#abort);
  }

  readonly #abort = (): void => this.end({ error: this.settings.signal?.reason }, true);

  #start(item: unknown): void {
    const { fn, ordered } = this.settings;
    const call: Call = { isSettled: false, value: undefined, failure: undefined };
    this.#undelivered++;
    if (ordered) this.#calls.push(call);
    try {
      const answer = fn(item);
      if (!isThenable(answer)) this.#settle(call, answer);
      else {
        Promise.resolve(answer).then(
          (value) => this.#settle(call, value),
          (error: unknown) => this.#settle(call, undefined, { error }),
        );
      }
    } catch (error) {
      this.#settle(call, undefined, { error });
    }
  }

  #settle(call: Call, value: unknown, failure?: Failure): void {
    call.isSettled = true;
    call.value = value;
    call.failure = failure;
    this.#unread.add(value);
    if (!this.settings.ordered) this.#calls.push(call);
    // The error waits for its turn, but nothing new starts meanwhile.
    if (failure) this.#reader.close().catch(ignore);
    this.wake();
  }

  #deliver({ value, failure }: Call): void {
    this.#undelivered--;
    this.#unread.delete(value);
    if (failure) this.end(failure);
    else this.emit(value as T);
  }
}
