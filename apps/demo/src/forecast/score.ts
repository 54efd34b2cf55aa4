import { readFileSync } from "node:fs";
import { partial, pipe } from "@millrace/core";
import { drop, map, mean, range, scan, toArray } from "@millrace/iter";
import { memoize } from "@millrace/memo";
import { task } from "@millrace/task";
import { type Estimate, forecast, update } from "./holt.ts";

export interface Trial {
  readonly alpha: number;
  readonly beta: number;
  readonly horizon: number;
}

/** What the method believed after each observation. */
function smooth(series: Float64Array, alpha: number, beta: number): Estimate[] {
  const start: Estimate = { level: series[0] as number, trend: 0 };
  return pipe(series, drop(1), scan(partial(update, alpha, beta), start), toArray());
}

// All horizons share one smoothing, and come one after another, so the latest is enough to keep.
const estimatesFor = memoize(smooth, { max: 1 });

/** The mean absolute error of every forecast whose outcome the series holds. */
function meanError({ series, alpha, beta, horizon }: Trial & { series: Float64Array }): number {
  const estimates = estimatesFor(series, alpha, beta);
  const miss = (t: number): number =>
    (series[t + horizon] as number) - forecast(estimates[t] as Estimate, horizon);
  return pipe(range(1, series.length - horizon), map(miss), map(Math.abs), mean()) ?? Number.NaN;
}

// A task's identity sees only what `uses` lists. The build puts this module and holt.ts in one file,
// so that file's text also covers any helper or constant that is added to them and not listed here.
const builtFile: string = readFileSync(new URL(import.meta.url), "utf8");

export const score = task("forecast/score", meanError, {
  uses: { smooth, update, forecast, builtFile },
});
