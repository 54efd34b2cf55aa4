import { type Bundle, bundle } from "../../harness/bundle.ts";
import { type Contender, MILLRACE, row } from "../../harness/row.ts";
import type { Imports } from "../../harness/source.ts";
import { size } from "../../meters/size.ts";

const importing =
  (imports: Imports): Contender =>
  () =>
  () =>
    bundle(imports);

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
];
