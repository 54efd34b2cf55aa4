import { refuse } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import type { AsyncInput, AsyncSeq } from "../async-seq.ts";
import { AsyncPass, CLAIM } from "../engine/pass.ts";
import { Reader } from "../engine/reader.ts";
import { concurrentStep } from "../engine/step.ts";
import { checkLimit, copyOptions } from "./options.ts";

// Every host has these, but the language's own types do not.
declare function setTimeout(callback: () => void, ms: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** A timer that is set for longer than this fires at once. */
const LONGEST_DELAY = 2_147_483_647;

/** When `batch` lets a batch go. */
export interface BatchOptions {
  /** The most items in a batch. */
  readonly size?: number | undefined;
  /** The longest that a batch waits to fill, in milliseconds from its first item. */
  readonly ms?: number | undefined;
}

class Batch<T> extends AsyncPass<T[]> {
  readonly #reader: Reader<T>;
  #items: T[] = [];
  #timer: unknown;
  #isDue = false;

  constructor(
    input: AsyncInput<T>,
    private readonly size: number,
    private readonly ms: number | undefined,
  ) {
    super();
    this.#reader = new Reader(input, () => {
      // The read may have outlasted its batch. The next one's time runs from now, wanted or not.
      if (!this.#reader.isOver) this.#add(this.#reader.take());
      this.wake();
    });
  }

  override [CLAIM](): void {
    this.#reader.claimStreams();
  }

  protected advance(): void {
    const reader = this.#reader;
    while (this.isWanted) {
      if (this.#isDue) this.emit(this.#flush());
      else if (reader.poll()) this.#add(reader.take());
      else if (!reader.isOver) return;
      else if (this.#items.length > 0) this.#isDue = true;
      else this.end(reader.failure);
    }
  }

  protected release(): Promise<void> {
    this.#flush();
    return this.#reader.close();
  }

  #add(item: T): void {
    const count = this.#items.push(item);
    if (count === this.size) this.#isDue = true;
    else if (count === 1 && this.ms !== undefined) {
      this.#timer = setTimeout(() => {
        this.#isDue = true;
        this.wake();
      }, this.ms);
    }
  }

  #flush(): T[] {
    const items = this.#items;
    clearTimeout(this.#timer);
    this.#items = [];
    this.#isDue = false;
    return items;
  }
}

/**
 * Gathers items into arrays, each sent on when it holds `size` items or is `ms` milliseconds old.
 *
 * Either option may be left out. No batch is empty, and the last one comes out before the source's
 * end or error.
 *
 * @example
 * await pipe([1, 2, 3], batch({ size: 2, ms: 50 }), toArray()); // => [[1, 2], [3]]
 */
export function batch(options: BatchOptions): <T>(items: AsyncInput<T>) => AsyncSeq<T[]> {
  warnOfOptions("batch", arguments[1], "Put all the options in one record");
  const given = copyOptions("batch", options, ["size", "ms"]);
  const { size = Number.POSITIVE_INFINITY, ms } = given;
  if (given.size === undefined && ms === undefined) {
    refuse("batch", "size or ms", "given", undefined);
  }
  checkLimit("batch", "size", size);
  if (ms !== undefined && !(typeof ms === "number" && ms >= 0 && ms <= LONGEST_DELAY)) {
    const Kind = typeof ms === "number" ? RangeError : TypeError;
    refuse("batch", "ms", `a number from 0 to ${LONGEST_DELAY}`, ms, Kind);
  }
  return concurrentStep("batch", [given], (input) => new Batch(input, size, ms));
}
