import type { Outcome } from "../calls/outcome.ts";

/** The 32-bit words at the start of the memory. */
enum Word {
  /** The position of the running call in its batch, plus one. It is 0 between calls. */
  Running = 0,
  Length = 1,
  IsStopped = 2,
}

const CLOCK_OFFSET = 16;
const TEXT_OFFSET = 24;
const SIZE = 256 * 1024;
const NEWLINE = 10;

/** Milliseconds on a clock that all threads share. */
export function sharedNow(): number {
  return Number(process.hrtime.bigint()) / 1e6;
}

/**
 * A thread's progress through its batch, in memory that it shares with the pool.
 *
 * A thread that has crashed or is stuck cannot send a message, but the pool can still read this. It
 * learns which call was running, and keeps the outcomes of the calls before it.
 */
export class Journal {
  readonly #words: Int32Array;
  readonly #clock: Float64Array;
  readonly #text: Buffer;
  /** How far this side has read or written. */
  #position = 0;

  constructor(readonly memory: SharedArrayBuffer = new SharedArrayBuffer(SIZE)) {
    this.#words = new Int32Array(memory, 0, 3);
    this.#clock = new Float64Array(memory, CLOCK_OFFSET, 1);
    this.#text = Buffer.from(memory, TEXT_OFFSET);
  }

  /** The position in the batch of the call that is running, or -1. */
  get running(): number {
    return Atomics.load(this.#words, Word.Running) - 1;
  }

  /** When the latest call started, by `sharedNow`. */
  get startedAt(): number {
    return this.#clock[0] as number;
  }

  get isStopped(): boolean {
    return Atomics.load(this.#words, Word.IsStopped) === 1;
  }

  clear(): void {
    this.#words.fill(0);
    this.#position = 0;
  }

  /** Asks the thread to start no more calls. */
  stop(): void {
    Atomics.store(this.#words, Word.IsStopped, 1);
  }

  start(position: number, now: number): void {
    this.#clock[0] = now;
    Atomics.store(this.#words, Word.Running, position + 1);
  }

  /** Records that no call is running, so that no crash or time-out is attributed to one. */
  end(): void {
    Atomics.store(this.#words, Word.Running, 0);
  }

  /** Appends an outcome, or returns `false` if there is no room for it. */
  write(outcome: Outcome): boolean {
    // A UTF-16 code unit takes three bytes at most.
    if (this.#position + 3 * outcome.length >= this.#text.length) return false;
    this.#position += this.#text.write(outcome, this.#position);
    this.#text[this.#position++] = NEWLINE;
    Atomics.store(this.#words, Word.Length, this.#position);
    return true;
  }

  /** The outcomes that were written since the last `read`. */
  read(): Outcome[] {
    const from = this.#position;
    this.#position = Atomics.load(this.#words, Word.Length);
    if (from === this.#position) return [];
    return this.#text.toString("utf8", from, this.#position - 1).split("\n");
  }
}
