import { compiledRow, NO_CODE_GENERATION, type WrittenRow } from "../../harness/compiled.ts";
import { type Row, row } from "../../harness/row.ts";
import { source, type Written } from "../../harness/source.ts";
import { time } from "../../meters/time.ts";
import {
  ADD,
  forLoop,
  HUNDRED,
  inlinePipe,
  MILLION,
  type Size,
  type Steps,
  TEN,
  THOUSAND,
  variants,
} from "./sum/job.ts";
import { directPeers, type Peers, remedaPipe } from "./sum/peers.ts";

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
  remeda: remedaPipe,
};

const inline = (
  { suffix, words, inputs }: Size,
  baseline: string,
  ratio: number,
): WrittenRow<Steps, number[], number> => ({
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
  return row({
    ...allowed,
    name: `sum-no-codegen-${size.suffix}`,
    title: `${allowed.title}, code generation forbidden`,
    nodeFlags: NO_CODE_GENERATION,
  });
}

export default [
  row(inline(TEN, "remeda", 1)),
  row(inline(THOUSAND, "for loop", 3)),
  row(inline(MILLION, "for loop", 3)),
  ...[TEN, THOUSAND, MILLION].map(withoutCodegen),
  ...[TEN, HUNDRED, THOUSAND, MILLION].map((size) => compiledRow(inline(size, "for loop", 1.3))),
];
