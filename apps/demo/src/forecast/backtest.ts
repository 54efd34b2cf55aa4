import { partialNamed } from "@millrace/core";
import { threads } from "@millrace/parallel";
import { sqliteStore } from "@millrace/store";
import { type SweepResult, sweep } from "@millrace/sweep";
import { score, type Trial } from "./score.ts";

const AXES = {
  alpha: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1],
  beta: [0, 0.01, 0.05, 0.1, 0.2],
  horizon: [1, 3, 7],
};

/** One value to start from, one to learn from, and enough to check the longest forecast. */
export const FEWEST_VALUES: number = 2 + Math.max(...AXES.horizon);

export type Backtest = SweepResult<number, Trial>;

/** Scores every combination of the axes on a series, but for those that the cache file holds. */
export async function backtest(series: Float64Array, cacheFile?: string): Promise<Backtest> {
  // The build of src/tasks.ts, which lies beside this code's.
  const executor = threads(new URL("./tasks.js", import.meta.url));
  const store = cacheFile === undefined ? undefined : sqliteStore(cacheFile);
  try {
    // The series is bound to the task, so it is part of every key, and goes to each thread once.
    return await sweep(partialNamed(score, { series }), AXES, { executor, store });
  } finally {
    await Promise.all([executor.close(), store?.close()]);
  }
}
