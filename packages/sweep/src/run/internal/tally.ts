import { inspect } from "node:util";
import { type Labelled, labelled, matrix } from "@millrace/matrix";
import { decodeValue, encodeValue } from "@millrace/task";
import type { SweepProgress } from "../options.ts";
import type { SweepFailure, SweepResult } from "../result.ts";
import { type Cell, Cells } from "./cells.ts";
import { ErrorCompactor } from "./error-compactor.ts";
import type { Axes } from "./read-axes.ts";
import type { Repeats } from "./repeats.ts";

function label(data: unknown[], axes: Axes): Labelled<unknown, Cell> {
  const shape = axes.map(([, labels]) => labels.length);
  try {
    return labelled(matrix(data, shape), Object.fromEntries(axes));
  } catch (error) {
    // A label is repeated. Name `sweep` in the message, since that is what the user called.
    if (!(error instanceof RangeError)) throw error;
    throw new RangeError(error.message.replace(/^labelled/, "sweep"));
  }
}

const brief = (value: unknown): string => inspect(value, { breakLength: Number.POSITIVE_INFINITY });

function messageOf(error: unknown): string {
  const { message } = Object(error);
  return typeof message === "string" ? message : brief(error);
}

/** The value or error of each cell so far, and the counts for progress reports. */
export class Tally {
  readonly total: number;
  readonly #data: unknown[];
  readonly #values: Labelled<unknown, Cell>;
  readonly #cells: Cells;
  readonly #repeats: Repeats | undefined;
  /** 1 for each cell that failed. Its error waits in `#data` until the result is made. */
  readonly #hasFailed: Uint8Array;
  readonly #compactor = new ErrorCompactor();
  #failed = 0;
  #computed = 0;
  #cached = 0;

  constructor(axes: Axes, repeats: Repeats | undefined) {
    this.total = axes.reduce((count, [, labels]) => count * labels.length, 1);
    this.#data = new Array(this.total).fill(undefined);
    this.#values = label(this.#data, axes);
    this.#cells = new Cells(axes);
    this.#repeats = repeats?.isEmpty ? undefined : repeats;
    this.#hasFailed = new Uint8Array(this.total);
  }

  /** Whether a cell needs no work of its own, because it is recorded along with an earlier one. */
  isRepeat(index: number): boolean {
    return this.#repeats?.has(index) ?? false;
  }

  addComputed(index: number, value: unknown): void {
    this.#computed += this.#setValue(index, value);
  }

  addCached(index: number, value: unknown): void {
    this.#cached += this.#setValue(index, value);
  }

  addFailed(index: number, error: unknown): void {
    this.#compactor.add(error);
    for (const each of [index, ...(this.#repeats?.of(index) ?? [])]) {
      this.#data[each] = error;
      this.#hasFailed[each] = 1;
      this.#failed++;
    }
  }

  /** Gives a cell its value, and a copy to each of its repeats. Returns how many cells that is. */
  #setValue(index: number, value: unknown): number {
    this.#data[index] = value;
    if (!this.#repeats) return 1;
    const repeats = this.#repeats.of(index);
    for (const each of repeats) this.#data[each] = decodeValue(encodeValue(value));
    return 1 + repeats.length;
  }

  progress(): SweepProgress {
    const [computed, cached, failed] = [this.#computed, this.#cached, this.#failed];
    return { total: this.total, done: computed + cached + failed, computed, cached, failed };
  }

  /** Call it once, at the end. It throws if there are cells and all of them failed. */
  result(): SweepResult<unknown, Cell> {
    const failures: SweepFailure<Cell>[] = [];
    for (let index = 0; failures.length < this.#failed; index++) {
      if (!this.#hasFailed[index]) continue;
      failures.push({ cell: this.#cells.at(index), error: this.#data[index] });
      this.#data[index] = undefined;
    }
    const [first] = failures;
    if (first && failures.length === this.total) {
      throw new Error(
        `sweep: every cell failed (${this.total} in all). The first, ${brief(first.cell)}, with: ${messageOf(first.error)}`,
        { cause: first.error },
      );
    }
    return { values: this.#values, failures, computed: this.#computed, cached: this.#cached };
  }
}
