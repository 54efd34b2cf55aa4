import { fromNode, type Row, row } from "../../harness/row.ts";
import { time } from "../../meters/time.ts";
import {
  add,
  forLoop,
  MILLION,
  type Size,
  type Summer,
  TEN,
  THOUSAND,
  variants,
} from "./sum/job.ts";

const millrace: Summer = async (steps) => {
  const { flow } = await import("@millrace/core");
  const { map, filter, sum } = await import("@millrace/iter");
  const { f, keep, g } = steps();
  return flow(map(f), filter(keep), map(g), sum());
};

const peers: Record<string, Summer> = {
  "array methods": (steps) => {
    const { f, keep, g } = steps();
    return (xs) => xs.map(f).filter(keep).map(g).reduce(add, 0);
  },
  effect: async (steps) => {
    const { flow } = await import("effect/Function");
    const { map, filter, reduce } = await import("effect/Array");
    const { f, keep, g } = steps();
    return flow(map(f), filter(keep), map(g), reduce(0, add));
  },
  "effect (lazy)": async (steps) => {
    const { flow } = await import("effect/Function");
    const { map, filter, reduce } = await import("effect/Iterable");
    const { f, keep, g } = steps();
    return flow(map(f), filter(keep), map(g), reduce(0, add));
  },
  "es-toolkit": async (steps) => {
    const { flow, map, filter } = await import("es-toolkit/fp");
    const { sumBy } = await import("es-toolkit/math");
    const { f, keep, g } = steps();
    return flow(map(f), filter(keep), (xs) => sumBy(xs, g));
  },
  "iterator helpers": fromNode(22, (steps) => {
    const { f, keep, g } = steps();
    return (xs) => xs.values().map(f).filter(keep).map(g).reduce(add, 0);
  }),
  lodash: async (steps) => {
    const { map, filter, sumBy } = (await import("lodash")).default;
    const { f, keep, g } = steps();
    return (xs) => sumBy(filter(map(xs, f), keep), g);
  },
  ramda: async (steps) => {
    const { transduce, compose, map, filter } = await import("ramda");
    const { f, keep, g } = steps();
    // A transducer is faster than its `pipe` at every size.
    const transducer = compose(map(f), filter(keep), map(g));
    return (xs) => transduce(transducer, add, 0, xs);
  },
  remeda: async (steps) => {
    const { piped, map, filter, sum } = await import("remeda");
    const { f, keep, g } = steps();
    return piped(map(f), filter(keep), map(g), sum());
  },
  "remeda (data first)": async (steps) => {
    const { map, filter, sumBy } = await import("remeda");
    const { f, keep, g } = steps();
    return (xs) => {
      const mapped = map(xs, f);
      const kept = filter(mapped, keep);
      return sumBy(kept, g);
    };
  },
};

const builtOnce = ({ suffix, words, inputs }: Size, ratio: number): Row =>
  row({
    name: `sum-flow-${suffix}`,
    title: `map, filter, map, sum over ${words}, flow built once`,
    baseline: "for loop",
    targets: [{ meter: time, ratio }],
    variants,
    inputs,
    byHand: { "for loop": forLoop },
    millrace,
    peers,
  });

export default [builtOnce(TEN, 2), builtOnce(THOUSAND, 1.5), builtOnce(MILLION, 1.5)];
