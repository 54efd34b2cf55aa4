import { FASTEST_PEER, fromNode, row } from "../../harness/row.ts";
import { body, source } from "../../harness/source.ts";
import { time } from "../../meters/time.ts";
import { iter } from "./job/imports.ts";
import { THOUSAND } from "./sum/job.ts";

const variants: string[] = [
  "(x) => [x, x + 1, x * 2, x * 3]",
  "(x) => [x, 1000 - x]",
  "(x) => (x % 2 === 0 ? [x, x, x] : [])",
  "(x) => [x / 4, x / 2, x]",
  "(x) => [x % 7]",
  "(x) => [x & 15, x >> 4, 0, 1, 2]",
  "(x) => (x > 100 ? [x, x - 100] : [x])",
];

export default row<string, number[], number[]>({
  name: "flat-map-take",
  title: "flatMap to 4 items each, take 1,000 of the 4,000, toArray",
  baseline: FASTEST_PEER,
  targets: [{ meter: time, ratio: 1 }],
  variants,
  inputs: THOUSAND.inputs,
  byHand: {
    "for loops": source(
      {},
      (expand) => `(xs) => {
      const results = [];
      for (let i = 0; i < xs.length; i++) {
        const x = xs[i];
        for (const y of ${body(expand)}) if (results.push(y) === 1000) return results;
      }
      return results;
    }`,
    ),
  },
  millrace: source(
    iter("flatMap", "take", "toArray"),
    (expand) => `(xs) => pipe(xs, flatMap(${expand}), take(1000), toArray())`,
  ),
  peers: {
    "array methods": source({}, (expand) => `(xs) => xs.flatMap(${expand}).slice(0, 1000)`),
    "es-toolkit": source(
      { "es-toolkit/fp": ["pipe", "flatMap", "take"] },
      (expand) => `(xs) => pipe(xs, flatMap(${expand}), take(1000))`,
    ),
    fxts: source(
      { "@fxts/core": ["flatMap", "take", "toArray"] },
      (expand) => `(xs) => toArray(take(1000, flatMap(${expand}, xs)))`,
    ),
    "iter-tools": source(
      { "iter-tools": ["flatMap", "take", "toArray"] },
      (expand) => `(xs) => toArray(take(1000, flatMap(${expand}, xs)))`,
    ),
    "iterator helpers": fromNode(
      22,
      source({}, (expand) => `(xs) => xs.values().flatMap(${expand}).take(1000).toArray()`),
    ),
    itertools: source(
      { itertools: ["flatmap", "take"] },
      (expand) => `(xs) => take(1000, flatmap(xs, ${expand}))`,
    ),
    remeda: source(
      { remeda: ["pipe", "flatMap", "take"] },
      (expand) => `(xs) => pipe(xs, flatMap(${expand}), take(1000))`,
    ),
  },
});
