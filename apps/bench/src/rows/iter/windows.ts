import { FASTEST_PEER, row } from "../../harness/row.ts";
import { time } from "../../meters/time.ts";
import { add, THOUSAND } from "./sum/job.ts";

const SIZE = 4;

const variants: ((window: readonly number[]) => number)[] = [
  (w) => (w[0] ?? 0) + (w[1] ?? 0) + (w[2] ?? 0) + (w[3] ?? 0),
  (w) => Math.max(...w),
  (w) => w.reduce(add, 0) / 4,
  ([a = 0, b = 0]) => a * b,
  (w) => w.indexOf(500),
  (w) => (w.at(-1) ?? 0) - (w[0] ?? 0),
  (w) => w.filter((x) => x % 3 === 0).length,
];

// fxts, itertools, remeda and the iterator helpers have no sliding window of a chosen size.
export default row({
  name: "windows",
  title: "windows of 4 over 1,000 items, map, sum",
  baseline: FASTEST_PEER,
  targets: [{ meter: time, ratio: 1 }],
  variants,
  inputs: THOUSAND.inputs,
  byHand: {
    "for loop": (f) => (xs) => {
      let total = 0;
      for (let i = 0; i + SIZE <= xs.length; i++) total += f(xs.slice(i, i + SIZE));
      return total;
    },
  },
  millrace: async (f) => {
    const { pipe } = await import("@millrace/core");
    const { windows, map, sum } = await import("@millrace/iter");
    return (xs) => pipe(xs, windows(SIZE), map(f), sum());
  },
  peers: {
    "array methods": (f) => (xs) =>
      xs.slice(SIZE - 1).reduce((total, _, i) => total + f(xs.slice(i, i + SIZE)), 0),
    "es-toolkit": async (f) => {
      const { windowed, sumBy } = await import("es-toolkit");
      return (xs) => sumBy(windowed(xs, SIZE), f);
    },
    "iter-tools": async (f) => {
      const { window, reduce } = await import("iter-tools");
      // Its windows are iterables, and the callback takes an array.
      return (xs) => reduce(0, (total: number, w) => total + f([...w]), window(SIZE, xs));
    },
  },
});
