import { inspect } from "node:util";
import { type Labelled, labelled, matrix } from "@millrace/matrix";
import type { SweepProgress } from "../options.ts";
import type { SweepResult } from "../result.ts";
import { type Cell, Cells } from "./cells.ts";
import type { Axes } from "./read-axes.ts";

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
  readonly #failures: { index: number; error: unknown }[] = [];
  #computed = 0;
  #cached = 0;

  constructor(axes: Axes) {
    this.total = axes.reduce((count, [, labels]) => count * labels.length, 1);
    this.#data = new Array(this.total).fill(undefined);
    this.#values = label(this.#data, axes);
    this.#cells = new Cells(axes);
  }

  addComputed(index: number, value: unknown): void {
    this.#data[index] = value;
    this.#computed++;
  }

  addCached(index: number, value: unknown): void {
    this.#data[index] = value;
    this.#cached++;
  }

  addFailed(index: number, error: unknown): void {
    this.#failures.push({ index, error });
  }

  progress(): SweepProgress {
    const [computed, cached, failed] = [this.#computed, this.#cached, this.#failures.length];
    return { total: this.total, done: computed + cached + failed, computed, cached, failed };
  }

  /** Throws if there are cells and all of them failed. */
  result(): SweepResult<unknown, Cell> {
    const failures = this.#failures
      .sort((a, b) => a.index - b.index)
      .map(({ index, error }) => ({ cell: this.#cells.at(index), error }));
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
