import { FASTEST_PEER, row } from "../../harness/row.ts";
import { body, source } from "../../harness/source.ts";
import { time } from "../../meters/time.ts";
import { iter } from "./job/imports.ts";
import { ADD, THOUSAND } from "./sum/job.ts";

const variants: string[] = [
  "(w) => w[0] + w[1] + w[2] + w[3]",
  "(w) => Math.max(...w)",
  `(w) => w.reduce(${ADD}, 0) / 4`,
  "(w) => w[0] * w[1]",
  "(w) => w.indexOf(500)",
  "(w) => w.at(-1) - w[0]",
  "(w) => w.filter((x) => x % 3 === 0).length",
];

// fxts, itertools, remeda and the iterator helpers have no sliding window of a chosen size.
export default row<string, number[], number>({
  name: "windows",
  title: "windows of 4 over 1,000 items, map, sum",
  baseline: FASTEST_PEER,
  targets: [{ meter: time, ratio: 1 }],
  variants,
  inputs: THOUSAND.inputs,
  byHand: {
    "for loop": source(
      {},
      (f) => `(xs) => {
      let total = 0;
      for (let i = 0; i + 4 <= xs.length; i++) {
        const w = [xs[i], xs[i + 1], xs[i + 2], xs[i + 3]];
        total += ${body(f)};
      }
      return total;
    }`,
    ),
  },
  millrace: source(
    iter("windows", "map", "sum"),
    (f) => `(xs) => pipe(xs, windows(4), map(${f}), sum())`,
  ),
  peers: {
    "array methods": source(
      {},
      (f) => `(xs) => xs.slice(3).reduce((total, _, i) => {
      const w = xs.slice(i, i + 4);
      return total + ${body(f)};
    }, 0)`,
    ),
    "es-toolkit": source(
      { "es-toolkit": ["windowed", "sumBy"] },
      (f) => `(xs) => sumBy(windowed(xs, 4), ${f})`,
    ),
    // Its windows are iterables, and the callback takes an array.
    "iter-tools": source(
      { "iter-tools": ["window", "reduce"] },
      (f) => `(xs) => reduce(0, (total, [...w]) => total + ${body(f)}, window(4, xs))`,
    ),
  },
});
