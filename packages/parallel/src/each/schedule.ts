import type { AsyncInput } from "@millrace/iter/async";
import { errorOf, isFailure, type Outcome } from "../calls/outcome.ts";
import type { Batch } from "../executor/backend.ts";
import { type Engine, watch } from "../executor/engine.ts";
import { nextBatchSize } from "./batch-size.ts";
import { type Feed, feed, type Sink } from "./feed.ts";

/** How one call ended: with its encoded result, or an error. `index` counts the calls from 0. */
export type Settled = { index: number; text: string } | { index: number; error: unknown };

export interface Job<T> extends Omit<Batch, "calls"> {
  readonly engine: Engine;
  readonly signal: AbortSignal | undefined;
  readonly input: AsyncInput<T>;
  /** Gives the encoded list of arguments for an item. */
  readonly encode: (item: T) => string;
  /** How much work to send at once. A thread waits about 0.8 ms between batches. */
  readonly batchMs: number;
  readonly isOrdered: boolean;
  /** Whether a failed call keeps those after it from being sent. */
  readonly stopsAtFailure: boolean;
}

interface Call {
  readonly index: number;
  readonly args: string;
}

/** How many batches, for each that can run, may be on their way from source to consumer. */
const BATCHES_AHEAD = 4;
/** A batch ends once its arguments have this many characters. */
const BATCH_LENGTH = 1 << 20;

/** One pass over a job: it reads calls, sends them in batches, and gathers how they ended. */
export class Schedule<T> implements Sink<T> {
  readonly #stopping = new AbortController();
  readonly #unwatch: () => void;
  readonly #unwiden: (() => void) | undefined;
  readonly #feed: Feed;
  #waiting: Call[] = [];
  /** Results that are ahead of their turn. */
  readonly #early = new Map<number, Settled>();
  #ready: Settled[] = [];
  #batchSize = 1;
  #running = 0;
  #read = 0;
  #released = 0;
  #consumed = 0;
  /** Of the arguments that are waiting or running, in characters. */
  #length = 0;
  #firstFailed = Number.POSITIVE_INFINITY;
  #isSourceOver = false;
  #isSendDue = false;
  #failure: { error: unknown } | undefined;
  #wake: (() => void) | undefined;

  constructor(private readonly job: Job<T>) {
    this.#unwatch = watch(job.op, job.engine, job.signal, (error) => this.#stop({ error }));
    this.#feed = feed(job.input, this);
    this.#unwiden = job.engine.backend.onWiden?.(() => this.#proceed());
  }

  /** The next calls to have ended, or none if the pass is over. The last lot count as consumed. */
  async take(): Promise<Settled[]> {
    this.#consumed = this.#released - this.#ready.length;
    if (this.#hasRoom) this.#feed.resume();
    while (this.#ready.length === 0) {
      const isIdle = this.#running === 0 && this.#waiting.length === 0;
      if (this.#stopping.signal.aborted || (this.#isSourceOver && isIdle)) {
        if (this.#failure) throw this.#failure.error;
        break;
      }
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
    const ready = this.#ready;
    this.#ready = [];
    return ready;
  }

  /** Gives up the calls that have not ended, and closes the source. */
  async close(): Promise<void> {
    this.#stop();
    // As in `for await`, the first error outranks any from closing.
    await this.#feed.close().catch((error: unknown) => {
      if (!this.#failure) throw error;
    });
  }

  accept(item: T): boolean {
    const index = this.#read++;
    if (index > this.#firstFailed) return false;
    try {
      const args = this.job.encode(item);
      this.#length += args.length;
      this.#waiting.push({ index, args });
    } catch (error) {
      this.#settle({ index, error });
    }
    if (!this.#isSendDue && this.#maySend) {
      this.#isSendDue = true;
      queueMicrotask(() => this.#send());
    }
    return this.#hasRoom;
  }

  end(failure?: { error: unknown }): void {
    this.#isSourceOver = true;
    this.#failure ??= failure;
    this.#notify();
  }

  get #hasRoom(): boolean {
    const { width } = this.job.engine.backend;
    const ahead = this.#read - this.#consumed;
    return (
      ahead < width * BATCHES_AHEAD * this.#batchSize &&
      (this.#length < width * BATCHES_AHEAD * BATCH_LENGTH || ahead <= width) &&
      this.#read < this.#firstFailed &&
      !this.#stopping.signal.aborted
    );
  }

  get #maySend(): boolean {
    const { width, depth = 1 } = this.job.engine.backend;
    return this.#running < width * depth;
  }

  #proceed(): void {
    this.#send();
    if (this.#hasRoom) this.#feed.resume();
  }

  /** Never waits for a batch to fill: calls gather only while the backend is busy. */
  #send(): void {
    this.#isSendDue = false;
    const { width } = this.job.engine.backend;
    while (this.#maySend && this.#waiting.length > 0 && !this.#stopping.signal.aborted) {
      const most = Math.min(this.#batchSize, Math.ceil(this.#waiting.length / width));
      let size = 0;
      for (let length = 0; size < most && length < BATCH_LENGTH; size++) {
        length += (this.#waiting[size] as Call).args.length;
      }
      this.#submit(this.#waiting.splice(0, size)).catch((error: unknown) => this.#stop({ error }));
    }
  }

  async #submit(calls: readonly Call[]): Promise<void> {
    const { op, plan, timeout, engine, batchMs } = this.job;
    let done = 0;
    const report = (outcomes: readonly Outcome[]): void => {
      for (const text of outcomes) {
        const { index, args } = calls[done++] as Call;
        this.#length -= args.length;
        this.#settle(isFailure(text) ? { index, error: errorOf(text) } : { index, text });
      }
    };
    this.#running++;
    const batch = { op, plan, timeout, calls: calls.map(({ args }) => args) };
    const ms = await engine.backend.submit(batch, report, this.#stopping.signal);
    this.#running--;
    this.#batchSize = nextBatchSize(this.#batchSize, batchMs, { sent: calls.length, done, ms });
    this.#waiting.unshift(...calls.slice(done).filter(({ index }) => index < this.#firstFailed));
    this.#proceed();
    this.#notify();
  }

  #settle(settled: Settled): void {
    if (this.job.stopsAtFailure && "error" in settled && settled.index < this.#firstFailed) {
      this.#firstFailed = settled.index;
      this.#waiting = this.#waiting.filter(({ index }) => index < settled.index);
    }
    if (this.job.isOrdered && settled.index !== this.#released) {
      this.#early.set(settled.index, settled);
      return;
    }
    for (let next: Settled | undefined = settled; next; next = this.#takeEarly()) {
      this.#released++;
      this.#ready.push(next);
    }
    this.#notify();
  }

  #takeEarly(): Settled | undefined {
    const settled = this.#early.get(this.#released);
    if (settled) this.#early.delete(this.#released);
    return settled;
  }

  /** Resolving a promise a second time is slow, so each wait is ended once. */
  #notify(): void {
    const wake = this.#wake;
    this.#wake = undefined;
    wake?.();
  }

  #stop(failure?: { error: unknown }): void {
    if (this.#stopping.signal.aborted) return;
    this.#failure = failure ?? this.#failure;
    this.#unwatch();
    this.#unwiden?.();
    this.#stopping.abort();
    this.#notify();
  }
}
