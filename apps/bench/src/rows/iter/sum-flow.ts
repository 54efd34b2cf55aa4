import { compiledRow, type WrittenRow } from "../../harness/compiled.ts";
import { row } from "../../harness/row.ts";
import { source, type Written } from "../../harness/source.ts";
import { time } from "../../meters/time.ts";
import {
  ADD,
  asArguments,
  forLoop,
  MILLION,
  type Size,
  type Steps,
  SUM_IMPORTS,
  TEN,
  THOUSAND,
  variants,
} from "./sum/job.ts";
import { directPeers, type Peers } from "./sum/peers.ts";

const millrace: Written<Steps> = source(SUM_IMPORTS, (steps) => `flow(${asArguments(steps)})`);

const effect = (module: string): Written<Steps> =>
  source(
    { "effect/Function": ["flow"], [module]: ["map", "filter", "reduce"] },
    ({ f, keep, g }) => `flow(map(${f}), filter(${keep}), map(${g}), reduce(0, ${ADD}))`,
  );

const peers: Peers = {
  ...directPeers,
  effect: effect("effect/Array"),
  "effect (lazy)": effect("effect/Iterable"),
  "es-toolkit": source(
    { "es-toolkit/fp": ["flow", "map", "filter"], "es-toolkit/math": ["sumBy"] },
    ({ f, keep, g }) => `flow(map(${f}), filter(${keep}), (xs) => sumBy(xs, ${g}))`,
  ),
  // A transducer is faster than its `pipe` at every size.
  ramda: source(
    { ramda: ["transduce", "compose", "map", "filter"] },
    ({ f, keep, g }) => `transduce(compose(map(${f}), filter(${keep}), map(${g})), ${ADD}, 0)`,
  ),
  remeda: source(
    { remeda: ["piped", "map", "filter", "sum"] },
    (steps) => `piped(${asArguments(steps)})`,
  ),
};

const builtOnce = (
  { suffix, words, inputs }: Size,
  ratio: number,
): WrittenRow<Steps, number[], number> => ({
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

export default [
  row(builtOnce(TEN, 2)),
  row(builtOnce(THOUSAND, 1.5)),
  row(builtOnce(MILLION, 1.5)),
  compiledRow(builtOnce(TEN, 1.5)),
];
