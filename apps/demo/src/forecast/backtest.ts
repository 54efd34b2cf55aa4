import { partial, pipe } from "@millrace/core";
import { drop, grid, map, mean, range, scan, toArray } from "@millrace/iter";
import { memoize } from "@millrace/memo";
import { type Estimate, forecast, update } from "./holt.ts";

export const AXES = {
  alpha: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1],
  beta: [0, 0.01, 0.05, 0.1, 0.2],
  horizon: [1, 3, 7],
};

/** One value to start from, one to learn from, and enough to check the longest forecast. */
export const FEWEST_VALUES: number = 2 + Math.max(...AXES.horizon);

export interface Trial {
  readonly alpha: number;
  readonly beta: number;
  readonly horizon: number;
}

export interface Score extends Trial {
  readonly error: number;
}

/** What the method believed after each observation. */
function smooth(series: Float64Array, alpha: number, beta: number): Estimate[] {
  const start: Estimate = { level: series[0] as number, trend: 0 };
  return pipe(series, drop(1), scan(partial(update, alpha, beta), start), toArray());
}

/** The mean absolute error of every forecast whose outcome the series holds. */
function meanError(series: Float64Array, estimates: Estimate[], horizon: number): number {
  const miss = (t: number): number =>
    (series[t + horizon] as number) - forecast(estimates[t] as Estimate, horizon);
  return pipe(range(1, series.length - horizon), map(miss), map(Math.abs), mean()) ?? Number.NaN;
}

/** Scores every combination of the axes on a series. */
export function backtest(series: Float64Array): Score[] {
  // All horizons share one smoothing, and come one after another, so the latest is enough to keep.
  const estimatesFor = memoize(partial(smooth, series), { max: 1 });
  const score = ({ alpha, beta, horizon }: Trial): Score => ({
    alpha,
    beta,
    horizon,
    error: meanError(series, estimatesFor(alpha, beta), horizon),
  });
  return pipe(grid(AXES), map(score), toArray());
}
