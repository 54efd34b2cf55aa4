import { type Row, row } from "../../harness/row.ts";
import { source, type Written } from "../../harness/source.ts";
import { time } from "../../meters/time.ts";
import {
  ADD,
  asArguments,
  forLoop,
  inlinePipe,
  MILLION,
  type Size,
  type Steps,
  TEN,
  THOUSAND,
  variants,
} from "./sum/job.ts";
import { directPeers, type Peers } from "./sum/peers.ts";

const effect = (module: string): Written<Steps> =>
  source(
    { [module]: ["map", "filter", "reduce"] },
    ({ f, keep, g }) => `(xs) => reduce(map(filter(map(xs, ${f}), ${keep}), ${g}), 0, ${ADD})`,
  );

const peers: Peers = {
  ...directPeers,
  effect: effect("effect/Array"),
  "effect (lazy)": effect("effect/Iterable"),
  "es-toolkit": source(
    { "es-toolkit/fp": ["pipe", "map", "filter"], "es-toolkit/math": ["sumBy"] },
    ({ f, keep, g }) => `(xs) => sumBy(pipe(xs, map(${f}), filter(${keep})), ${g})`,
  ),
  ramda: source(
    { ramda: ["transduce", "compose", "map", "filter"] },
    ({ f, keep, g }) =>
      `(xs) => transduce(compose(map(${f}), filter(${keep}), map(${g})), ${ADD}, 0, xs)`,
  ),
  remeda: source(
    { remeda: ["pipe", "map", "filter", "sum"] },
    (steps) => `(xs) => pipe(xs, ${asArguments(steps)})`,
  ),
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
    millrace: inlinePipe,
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
