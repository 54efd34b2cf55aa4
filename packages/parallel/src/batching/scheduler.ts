import { type AsyncInput, filter } from "@millrace/iter/async";
import type { Packed } from "@millrace/task/extend";
import { errorOf, isFailure } from "../calls/outcome.ts";
import { BATCH_CHARACTERS } from "../calls/perform.ts";
import type { ExecutorState, PackedBatch, SubmitPacked } from "../executor/backend.ts";
import { onCancel } from "../internal/abort.ts";

/** How one call ended: with its encoded result, or an error. `index` counts the calls from 0. */
export type Settled = { index: number; text: string } | { index: number; error: unknown };

export type PackedSettled = Settled | { index: number; text: Packed };

export interface SchedulerOptions<T> extends Pick<PackedBatch, "op" | "timeout">, ExecutorState {
  /** Called once, at the first `next()`. */
  readonly getPlan: () => PackedBatch["plan"];
  readonly signal: AbortSignal | undefined;
  /** Gives the encoded list of arguments for an item. */
  readonly encode: (item: T) => Packed;
  readonly submit: SubmitPacked;
  /** Whether results may be packed. Otherwise each is a `Settled`. */
  readonly packsResults: boolean;
  /** How long a batch should take. A thread is idle for about 0.8 ms between batches. */
  readonly batchMs: number;
  /** Whether results are yielded in the order of the input. */
  readonly isOrdered: boolean;
  /** Whether a failed call keeps those after it from being sent. */
  readonly stopsAtFailure: boolean;
}

interface Call {
  readonly index: number;
  readonly args: Packed;
}

/** How far reading may get ahead of the consumer, in batches for each that can run at once. */
const BATCHES_AHEAD = 4;
const MAX_BATCH_SIZE = 1024;
/** A batch grows by at most this factor, because a few quick calls say little about the rest. */
const MAX_GROWTH = 4;
/** The longest that reading may block the event loop, which is what sends the batches. */
const READ_SLICE_MS = 2;

const lengthOf = (settled: PackedSettled): number => ("text" in settled ? settled.text.length : 0);

/**
 * One pass over an input: it makes a call of each item, and yields how the calls ended, in groups.
 *
 * `#accept` adds an item's call to `#waiting`. `#send` submits those to the backend in batches.
 * `#settle` adds each outcome to `#ready`, which `#run` yields. Reading pauses while the consumer is
 * too far behind.
 */
export class Scheduler<T> implements AsyncIterator<readonly PackedSettled[], void> {
  readonly #results: AsyncGenerator<readonly PackedSettled[], void>;
  readonly #stopping = new AbortController();
  readonly #unlisteners: ((() => void) | undefined)[] = [];
  #plan!: PackedBatch["plan"];
  #reader: AsyncIterator<T> | undefined;
  #waiting: Call[] = [];
  /** Results that must wait for an earlier one, by index. */
  readonly #outOfOrder = new Map<number, PackedSettled>();
  #ready: PackedSettled[] = [];
  #batchSize = 1;
  #runningBatches = 0;
  /** How many calls have been read, have reached `#ready`, and have been dealt with by the consumer. */
  #read = 0;
  #released = 0;
  #consumed = 0;
  /** The total length of the arguments of the calls that are waiting or running. */
  #characters = 0;
  /** How many calls have settled, and the total length of the results that the consumer has yet to deal with. */
  #settled = 0;
  #resultCharacters = 0;
  #firstFailed = Number.POSITIVE_INFINITY;
  #readSliceEnd = 0;
  #isInputDone = false;
  #isSendQueued = false;
  /** What ended the whole pass. It is thrown after the results that had already arrived. */
  #failure: { error: unknown } | undefined;
  #resumeReader: (() => void) | undefined;
  #resumeConsumer: (() => void) | undefined;

  constructor(
    input: AsyncInput<T>,
    private readonly options: SchedulerOptions<T>,
  ) {
    this.#results = this.#run(input);
  }

  next(): Promise<IteratorResult<readonly PackedSettled[], void>> {
    return this.#results.next();
  }

  async return(): Promise<IteratorResult<readonly PackedSettled[], void>> {
    // A generator returns only after a pending `next()` has settled, which closing brings about.
    const [result] = await Promise.all([this.#results.return(), this.#close()]);
    return result;
  }

  async *#run(input: AsyncInput<T>): AsyncGenerator<readonly PackedSettled[], void> {
    const { op, backend, closed, signal, getPlan } = this.options;
    this.#plan = getPlan();
    this.#unlisteners.push(
      onCancel(op, signal, closed, (error) => this.#stop({ error })),
      backend.onWiden?.(() => this.#sendAndRead()),
    );
    try {
      this.#startReading(input);
      while (this.#ready.length > 0 || !this.#isFinished) {
        if (this.#ready.length === 0) {
          await new Promise<void>((resolve) => {
            this.#resumeConsumer = resolve;
          });
          continue;
        }
        const group = this.#ready;
        this.#ready = [];
        yield group;
        this.#consumed = this.#released - this.#ready.length;
        for (const settled of group) this.#resultCharacters -= lengthOf(settled);
        this.#sendAndRead();
      }
      if (this.#failure) throw this.#failure.error;
    } finally {
      await this.#close();
    }
  }

  /**
   * Has `#accept` called with each item. A filter that keeps nothing reads the whole input in one
   * `next()`, makes no promise for an item of a sync input, and can close an input that is stuck.
   */
  #startReading(input: AsyncInput<T>): void {
    const end = (failure?: { error: unknown }): void => {
      this.#isInputDone = true;
      this.#failure ??= failure;
      this.#wakeConsumer();
    };
    this.#readSliceEnd = performance.now() + READ_SLICE_MS;
    this.#reader = filter((item: T) => {
      this.#accept(item);
      return this.#pauseIfDue();
    })(input)[Symbol.asyncIterator]();
    this.#reader.next().then(
      () => end(),
      (error: unknown) => end({ error }),
    );
  }

  /** Gives the filter its `false`: at once, or as a promise that resolves when reading may go on. */
  #pauseIfDue(): false | Promise<false> {
    const hasRoom = this.#hasRoom;
    if (hasRoom && performance.now() < this.#readSliceEnd) return false;
    return new Promise((resolve) => {
      const resume = (): void => {
        this.#resumeReader = undefined;
        this.#readSliceEnd = performance.now() + READ_SLICE_MS;
        resolve(false);
      };
      if (hasRoom) setImmediate(resume);
      else this.#resumeReader = resume;
    });
  }

  #accept(item: T): void {
    const index = this.#read++;
    if (index > this.#firstFailed) return;
    try {
      const args = this.options.encode(item);
      this.#characters += args.length;
      this.#waiting.push({ index, args });
    } catch (error) {
      this.#settle({ index, error });
    }
    if (!this.#isSendQueued && this.#maySend) {
      this.#isSendQueued = true;
      queueMicrotask(() => this.#send());
    }
  }

  /** Never waits for a batch to fill: calls pile up only while the backend is busy. */
  #send(): void {
    this.#isSendQueued = false;
    const { width } = this.options.backend;
    while (this.#maySend && this.#waiting.length > 0 && !this.#stopping.signal.aborted) {
      const maxSize = Math.min(this.#batchSize, Math.ceil(this.#waiting.length / width));
      let size = 0;
      for (let characters = 0; size < maxSize && characters < BATCH_CHARACTERS; size++) {
        characters += (this.#waiting[size] as Call).args.length;
      }
      this.#submit(this.#waiting.splice(0, size)).catch((error: unknown) => this.#stop({ error }));
    }
  }

  async #submit(calls: readonly Call[]): Promise<void> {
    const { op, timeout, packsResults, submit } = this.options;
    let done = 0;
    const report = (outcomes: readonly Packed[]): void => {
      for (const text of outcomes) {
        const { index, args } = calls[done++] as Call;
        this.#characters -= args.length;
        this.#settle(isFailure(text) ? { index, error: errorOf(text) } : { index, text });
      }
    };
    this.#runningBatches++;
    const batch = {
      op,
      plan: this.#plan,
      timeout,
      packsResults,
      calls: calls.map(({ args }) => args),
    };
    const ms = await submit(batch, report, this.#stopping.signal);
    this.#runningBatches--;
    if (done > 0) this.#resize(calls.length, done, ms);
    // A backend may stop part of the way through a batch. The remaining calls are sent next.
    if (done < calls.length) {
      this.#waiting.unshift(...calls.slice(done).filter(({ index }) => index < this.#firstFailed));
      this.#waiting.sort((a, b) => a.index - b.index);
    }
    this.#sendAndRead();
    this.#wakeConsumer();
  }

  /** Sizes the next batch to take `batchMs`, given that `done` of the `sent` calls took `ms`. */
  #resize(sent: number, done: number, ms: number): void {
    const limit = done < sent ? done : Math.max(this.#batchSize, done * MAX_GROWTH);
    const fitting = Math.floor((done * this.options.batchMs) / Math.max(ms, Number.EPSILON));
    this.#batchSize = Math.max(1, Math.min(fitting, limit, MAX_BATCH_SIZE));
  }

  #settle(settled: PackedSettled): void {
    this.#settled++;
    this.#resultCharacters += lengthOf(settled);
    if (this.options.stopsAtFailure && "error" in settled && settled.index < this.#firstFailed) {
      this.#firstFailed = settled.index;
      this.#waiting = this.#waiting.filter(({ index }) => index < settled.index);
    }
    if (this.options.isOrdered && settled.index !== this.#released) {
      this.#outOfOrder.set(settled.index, settled);
      return;
    }
    let next: PackedSettled | undefined = settled;
    while (next) {
      this.#ready.push(next);
      next = this.#outOfOrder.get(++this.#released);
      if (next) this.#outOfOrder.delete(next.index);
    }
    this.#wakeConsumer();
  }

  /** Whether to read another item. However large the items, it reads one for each batch that can run. */
  get #hasRoom(): boolean {
    const { width } = this.options.backend;
    const ahead = this.#read - this.#consumed;
    return (
      ahead < width * BATCHES_AHEAD * this.#batchSize &&
      (this.#characters < width * BATCHES_AHEAD * BATCH_CHARACTERS || ahead <= width) &&
      this.#read < this.#firstFailed &&
      !this.#stopping.signal.aborted
    );
  }

  /** Large results that pile up hold back every call but the one that the consumer is waiting for. */
  get #maySend(): boolean {
    const { width, depth = 1 } = this.options.backend;
    return (
      this.#runningBatches < width * depth &&
      (this.#resultCharacters < width * BATCHES_AHEAD * BATCH_CHARACTERS ||
        this.#settled - this.#consumed <= width ||
        this.#waiting[0]?.index === this.#consumed)
    );
  }

  get #isFinished(): boolean {
    const isIdle = this.#runningBatches === 0 && this.#waiting.length === 0;
    return this.#stopping.signal.aborted || (this.#isInputDone && isIdle);
  }

  #sendAndRead(): void {
    this.#send();
    if (this.#hasRoom) this.#resumeReader?.();
  }

  #wakeConsumer(): void {
    // Resolving a promise a second time is slow, so the callback is dropped after one use.
    this.#resumeConsumer?.();
    this.#resumeConsumer = undefined;
  }

  /** Cancels the calls that have not ended. */
  #stop(failure?: { error: unknown }): void {
    if (this.#stopping.signal.aborted) return;
    this.#failure = failure ?? this.#failure;
    for (const unlisten of this.#unlisteners) unlisten?.();
    this.#stopping.abort();
    this.#wakeConsumer();
  }

  async #close(): Promise<void> {
    this.#stop();
    // As in `for await`, an error from closing the input does not replace an earlier one.
    await this.#reader?.return?.().catch((error: unknown) => {
      if (!this.#failure) throw error;
    });
  }
}
