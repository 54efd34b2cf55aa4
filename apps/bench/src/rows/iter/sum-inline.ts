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
  const { pipe } = await import("@millrace/core");
  const { map, filter, sum } = await import("@millrace/iter");
  return (xs) => {
    const { f, keep, g } = steps();
    return pipe(xs, map(f), filter(keep), map(g), sum());
  };
};

const peers: Record<string, Summer> = {
  "array methods": (steps) => (xs) => {
    const { f, keep, g } = steps();
    return xs.map(f).filter(keep).map(g).reduce(add, 0);
  },
  effect: async (steps) => {
    const { map, filter, reduce } = await import("effect/Array");
    return (xs) => {
      const { f, keep, g } = steps();
      return reduce(map(filter(map(xs, f), keep), g), 0, add);
    };
  },
  "effect (lazy)": async (steps) => {
    const { map, filter, reduce } = await import("effect/Iterable");
    return (xs) => {
      const { f, keep, g } = steps();
      const kept = filter(map(xs, f), keep);
      return reduce(map(kept, g), 0, add);
    };
  },
  "es-toolkit": async (steps) => {
    const { pipe, map, filter } = await import("es-toolkit/fp");
    const { sumBy } = await import("es-toolkit/math");
    return (xs) => {
      const { f, keep, g } = steps();
      return sumBy(pipe(xs, map(f), filter(keep)), g);
    };
  },
  "iterator helpers": fromNode(22, (steps) => (xs) => {
    const { f, keep, g } = steps();
    return xs.values().map(f).filter(keep).map(g).reduce(add, 0);
  }),
  lodash: async (steps) => {
    const { map, filter, sumBy } = (await import("lodash")).default;
    return (xs) => {
      const { f, keep, g } = steps();
      return sumBy(filter(map(xs, f), keep), g);
    };
  },
  ramda: async (steps) => {
    const { transduce, compose, map, filter } = await import("ramda");
    return (xs) => {
      const { f, keep, g } = steps();
      return transduce(compose(map(f), filter(keep), map(g)), add, 0, xs);
    };
  },
  remeda: async (steps) => {
    const { pipe, map, filter, sum } = await import("remeda");
    return (xs) => {
      const { f, keep, g } = steps();
      return pipe(xs, map(f), filter(keep), map(g), sum());
    };
  },
  "remeda (data first)": async (steps) => {
    const { map, filter, sumBy } = await import("remeda");
    return (xs) => {
      const { f, keep, g } = steps();
      const mapped = map(xs, f);
      const kept = filter(mapped, keep);
      return sumBy(kept, g);
    };
  },
};

const inline = ({ suffix, words, inputs }: Size, baseline: string, ratio: number): Row =>
  row({
    name: `sum-inline-${suffix}`,
    title: `map, filter, map, sum over ${words}, inline`,
    baseline,
    targets: [{ meter: time, ratio }],
    variants,
    inputs,
    byHand: { "for loop": forLoop },
    millrace,
    peers,
  });

function withoutCodegen(size: Size): Row {
  const allowed = inline(size, "remeda", 1);
  return {
    ...allowed,
    name: `sum-no-codegen-${size.suffix}`,
    title: `${allowed.title}, code generation forbidden`,
    nodeFlags: ["--disallow-code-generation-from-strings"],
  };
}

export default [
  inline(TEN, "remeda", 1),
  inline(THOUSAND, "for loop", 3),
  inline(MILLION, "for loop", 3),
  ...[TEN, THOUSAND, MILLION].map(withoutCodegen),
];
