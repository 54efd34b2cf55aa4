import { row } from "../../harness/row.ts";
import { time } from "../../meters/time.ts";
import { byHand, cold, type Score, warm, withSweep } from "./job/ways.ts";

const scores: Score[] = [
  ({ x, y }) => x * y + 1,
  ({ x, y }) => x - y,
  ({ x, y }) => Math.max(x, y),
  (cell) => cell.x ** 2,
  ({ x, y }) => (x > y ? 1 : 0),
  ({ x, y }) => Math.abs(x - 2 * y),
  ({ x, y }) => (x % 7) + y,
];

const shared = {
  baseline: "hashing and batched SQLite",
  targets: [{ meter: time, ratio: 2 }],
  // The variants that only exercise the library get a small grid, to keep the row short.
  variants: scores.map((score, i) => ({ score, count: i === 0 ? 100_000 : 2000 })),
  inputs: (): undefined[] => [undefined],
};

export default [
  row({
    ...shared,
    name: "sweep-cold",
    title: "sweep 100,000 cheap cells into an empty SQLite store",
    byHand: {
      [shared.baseline]: async ({ score, count }) => (await cold(byHand, score)).bind(null, count),
    },
    millrace: async ({ score, count }) => (await cold(withSweep, score)).bind(null, count),
  }),
  row({
    ...shared,
    name: "sweep-warm",
    title: "sweep 100,000 cells that a SQLite store already holds",
    byHand: { [shared.baseline]: ({ score, count }) => warm(byHand, score, count) },
    millrace: ({ score, count }) => warm(withSweep, score, count),
  }),
];
