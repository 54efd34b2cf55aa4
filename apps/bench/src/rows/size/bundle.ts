import { type Bundle, bundle, bundleModule } from "../../harness/bundle.ts";
import { compiled } from "../../harness/compiled.ts";
import { type Contender, MILLRACE, row } from "../../harness/row.ts";
import type { Imports, Written } from "../../harness/source.ts";
import { size } from "../../meters/size.ts";
import { inlinePipe, MEASURED, type Steps } from "../iter/sum/job.ts";
import { remedaPipe } from "../iter/sum/peers.ts";

const importing =
  (imports: Imports): Contender =>
  () =>
  () =>
    bundle(imports);

const shipping =
  (contender: Written<Steps>): Contender =>
  () =>
  async () =>
    bundleModule(await contender.text(MEASURED));

const bundling = {
  baseline: MILLRACE,
  variants: [undefined],
  inputs: (): unknown[] => [undefined],
  // Every contender gives a bundle.
  answer: (output: unknown): string[] => (output as Bundle).exports.toSorted(),
};

export default [
  row({
    ...bundling,
    name: "bundle-pipe",
    title: "Gzipped bundle of pipe",
    targets: [{ meter: size, figure: 300 }],
    millrace: importing({ "@millrace/core": ["pipe"] }),
    peers: {
      "es-toolkit": importing({ "es-toolkit/fp": ["pipe"] }),
      ramda: importing({ ramda: ["pipe"] }),
      remeda: importing({ remeda: ["pipe"] }),
    },
  }),
  row({
    ...bundling,
    name: "bundle-sum",
    title: "Gzipped bundle of pipe, map, filter and sum",
    targets: [{ meter: size, figure: 3500 }],
    millrace: importing({ "@millrace/core": ["pipe"], "@millrace/iter": ["map", "filter", "sum"] }),
    peers: {
      "es-toolkit": importing({
        "es-toolkit/fp": ["pipe", "map", "filter"],
        "es-toolkit": ["sum"],
      }),
      ramda: importing({ ramda: ["pipe", "map", "filter", "sum"] }),
      remeda: importing({ remeda: ["pipe", "map", "filter", "sum"] }),
    },
  }),
  row({
    ...bundling,
    name: "compiled-bundle-sum",
    title: "Gzipped bundle of one pipe of map, filter, map and sum, compiled",
    baseline: "remeda",
    targets: [{ meter: size, ratio: 1 }],
    millrace: shipping(compiled(inlinePipe)),
    peers: { remeda: shipping(remedaPipe) },
  }),
];
