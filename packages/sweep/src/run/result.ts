import type { Labelled } from "@millrace/matrix";

/** A cell whose call threw, and what it threw. */
export interface SweepFailure<Cell> {
  /** Its label on each axis. */
  readonly cell: Cell;
  /** What the call threw. */
  readonly error: unknown;
}

/** Every cell is counted once: as computed, as cached, or among the failures. */
export interface SweepResult<Value, Cell> {
  /** Each cell's result, or `undefined` where it failed. */
  readonly values: Labelled<Value | undefined, Cell>;
  /** In grid order. */
  readonly failures: readonly SweepFailure<Cell>[];
  /** How many cells this run computed. */
  readonly computed: number;
  /** How many cells were found in the store. */
  readonly cached: number;
}
