import { checkFunction, refuse } from "@millrace/core/extend";
import type { Executor } from "@millrace/parallel";
import type { Store } from "@millrace/store";
import { checkOptions } from "@millrace/task/extend";

/** How far a sweep has come. `done` is the sum of `computed`, `cached` and `failed`. */
export interface SweepProgress {
  /** The cells in the grid. */
  readonly total: number;
  /** The cells that need no more work. */
  readonly done: number;
  /** The cells that this run has computed. */
  readonly computed: number;
  /** The cells that were found in the store. */
  readonly cached: number;
  /** The cells whose call failed. */
  readonly failed: number;
}

/** Where a sweep runs and keeps its results, and how to watch or stop it. */
export interface SweepOptions {
  /** Where the cells run. Without one they run on this thread, one at a time. It is left open. */
  readonly executor?: Executor | undefined;
  /** Where results are looked up and saved, under the keys that `persist` uses. It is left open. */
  readonly store?: Store | undefined;
  /** Stops the sweep, which saves all that has finished and then rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** Fails a cell that runs for longer than this many milliseconds. It needs an executor. */
  readonly timeout?: number | undefined;
  /**
   * Called at the start, at most 20 times a second, and at the end. What it counts as computed is
   * already in the store. If it throws, the sweep stops as it would on abort.
   */
  readonly onProgress?: ((progress: SweepProgress) => void) | undefined;
}

/** The executor, its timeout and the store are checked by their own packages. */
export function checkSweepOptions(options: SweepOptions): void {
  checkOptions("sweep", options, ["executor", "store", "signal", "timeout", "onProgress"]);
  const { executor, signal, timeout, onProgress } = options;
  if (onProgress !== undefined) checkFunction("sweep", "onProgress", onProgress);
  if (signal !== undefined && typeof signal?.throwIfAborted !== "function") {
    refuse("sweep", "signal", "an AbortSignal", signal);
  }
  if (timeout !== undefined && executor === undefined) {
    throw new TypeError(
      "sweep: timeout needs an executor, such as threads(), since a busy cell cannot be stopped on this thread",
    );
  }
}
