import { FASTEST_PEER, fromNode, row } from "../../harness/row.ts";
import { time } from "../../meters/time.ts";
import { THOUSAND } from "./sum/job.ts";

const WANTED = 1000;

const variants: ((x: number) => number[])[] = [
  (x) => [x, x + 1, x * 2, x * 3],
  (x) => [x, 1000 - x],
  (x) => (x % 2 === 0 ? [x, x, x] : []),
  (x) => [x / 4, x / 2, x],
  (x) => [x % 7],
  (x) => [x & 15, x >> 4, 0, 1, 2],
  (x) => (x > 100 ? [x, x - 100] : [x]),
];

export default row({
  name: "flat-map-take",
  title: "flatMap to 4 items each, take 1,000 of the 4,000, toArray",
  baseline: FASTEST_PEER,
  targets: [{ meter: time, ratio: 1 }],
  variants,
  inputs: THOUSAND.inputs,
  byHand: {
    "for loops": (expand) => (xs) => {
      const results: number[] = [];
      for (const x of xs) for (const y of expand(x)) if (results.push(y) === WANTED) return results;
      return results;
    },
  },
  millrace: async (expand) => {
    const { pipe } = await import("@millrace/core");
    const { flatMap, take, toArray } = await import("@millrace/iter");
    return (xs) => pipe(xs, flatMap(expand), take(WANTED), toArray());
  },
  peers: {
    "array methods": (expand) => (xs) => xs.flatMap(expand).slice(0, WANTED),
    "es-toolkit": async (expand) => {
      const { pipe, flatMap, take } = await import("es-toolkit/fp");
      return (xs) => pipe(xs, flatMap(expand), take(WANTED));
    },
    fxts: async (expand) => {
      const { flatMap, take, toArray } = await import("@fxts/core");
      return (xs) => toArray(take(WANTED, flatMap(expand, xs)));
    },
    "iter-tools": async (expand) => {
      const { flatMap, take, toArray } = await import("iter-tools");
      return (xs) => toArray(take(WANTED, flatMap(expand, xs)));
    },
    "iterator helpers": fromNode(
      22,
      (expand) => (xs) => xs.values().flatMap(expand).take(WANTED).toArray(),
    ),
    itertools: async (expand) => {
      const { flatmap, take } = await import("itertools");
      return (xs) => take(WANTED, flatmap(xs, expand));
    },
    remeda: async (expand) => {
      const { pipe, flatMap, take } = await import("remeda");
      return (xs) => pipe(xs, flatMap(expand), take(WANTED));
    },
  },
});
