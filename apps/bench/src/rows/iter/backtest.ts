// The demo's kind of job: Holt's linear method, scored for every combination of its settings.
import { list } from "../../harness/inputs.ts";
import { row } from "../../harness/row.ts";
import { time } from "../../meters/time.ts";

interface Estimate {
  readonly level: number;
  readonly trend: number;
}

const AXES = {
  alpha: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1],
  beta: [0, 0.01, 0.05, 0.1, 0.2],
  horizon: [1, 3, 7],
};

const losses: ((miss: number) => number)[] = [
  Math.abs,
  (miss) => miss * miss,
  (miss) => Math.max(miss, 0),
  (miss) => Math.min(Math.abs(miss), 5),
  (miss) => (miss > 0 ? 0.9 * miss : -0.1 * miss),
  (miss) => Math.sqrt(1 + miss * miss),
  (miss) => (Math.abs(miss) > 3 ? 1 : 0),
];

function update(alpha: number, beta: number, last: Estimate, observed: number): Estimate {
  const level = alpha * observed + (1 - alpha) * (last.level + last.trend);
  return { level, trend: beta * (level - last.level) + (1 - beta) * last.trend };
}

// Every index below is within bounds.
const startOf = (series: Float64Array): Estimate => ({ level: series[0] as number, trend: 0 });

function missAt(series: Float64Array, estimates: Estimate[], horizon: number, t: number): number {
  const { level, trend } = estimates[t] as Estimate;
  return (series[t + horizon] as number) - (level + horizon * trend);
}

export default row({
  name: "backtest",
  title: "Holt backtest of 1,000 values over a grid of 150 settings",
  baseline: "for loops",
  targets: [{ meter: time }],
  variants: losses,
  inputs: () => [Float64Array.from(list(1000, (t) => 100 + t / 10 + 8 * Math.sin(t / 3)))],
  // The last digits depend on how a mean is summed.
  answer: (errors: number[]) => errors.map(Math.fround),
  byHand: {
    "for loops": (loss) => (series) => {
      const errors: number[] = [];
      for (const alpha of AXES.alpha) {
        for (const beta of AXES.beta) {
          let last = startOf(series);
          const estimates = [last];
          for (let t = 1; t < series.length; t++) {
            last = update(alpha, beta, last, series[t] as number);
            estimates.push(last);
          }
          for (const horizon of AXES.horizon) {
            const end = series.length - horizon;
            let total = 0;
            for (let t = 1; t < end; t++) total += loss(missAt(series, estimates, horizon, t));
            errors.push(total / (end - 1));
          }
        }
      }
      return errors;
    },
  },
  millrace: async (loss) => {
    const { partial, pipe } = await import("@millrace/core");
    const { drop, grid, map, mean, range, scan, toArray } = await import("@millrace/iter");
    const { memoize } = await import("@millrace/memo");
    const smooth = (series: Float64Array, alpha: number, beta: number): Estimate[] =>
      pipe(series, drop(1), scan(partial(update, alpha, beta), startOf(series)), toArray());

    return (series) => {
      const estimatesFor = memoize(partial(smooth, series), { max: 1 });
      const score = ({ alpha, beta, horizon }: Record<keyof typeof AXES, number>): number => {
        const estimates = estimatesFor(alpha, beta);
        const miss = (t: number): number => missAt(series, estimates, horizon, t);
        return pipe(range(1, series.length - horizon), map(miss), map(loss), mean()) ?? Number.NaN;
      };
      return pipe(grid(AXES), map(score), toArray());
    };
  },
});
