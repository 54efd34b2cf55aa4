import { compiledRow, type WrittenRow } from "../../harness/compiled.ts";
import { FASTEST_PEER, fromNode, row } from "../../harness/row.ts";
import { body, type Imports, source, type Written } from "../../harness/source.ts";
import { time } from "../../meters/time.ts";
import { iter } from "./job/imports.ts";
import { forLoop, type Steps, THOUSAND, variants } from "./sum/job.ts";

/** Loops over the sequence that `write` makes of the array `xs`. */
function looping(imports: Imports, write: (steps: Steps) => string): Written<Steps> {
  return source(
    imports,
    (steps) => `(xs) => {
      let total = 0;
      for (const x of ${write(steps)}) total += ${body(steps.g)};
      return total;
    }`,
  );
}

const piped = ({ f, keep }: Steps): string => `pipe(xs, map(${f}), filter(${keep}))`;
const dataFirst = ({ f, keep }: Steps): string => `filter(map(xs, ${f}), ${keep})`;
const dataLast = ({ f, keep }: Steps): string => `filter(${keep}, map(${f}, xs))`;

const forOf: WrittenRow<Steps, number[], number> = {
  name: "for-of",
  title: "for…of over map and filter of 1,000 items",
  baseline: FASTEST_PEER,
  targets: [{ meter: time, ratio: 1 }],
  variants,
  inputs: THOUSAND.inputs,
  byHand: { "for loop": forLoop },
  millrace: looping(iter("map", "filter"), piped),
  peers: {
    "array methods": looping({}, ({ f, keep }) => `xs.map(${f}).filter(${keep})`),
    "es-toolkit": looping({ "es-toolkit/fp": ["pipe", "map", "filter"] }, piped),
    fxts: looping({ "@fxts/core": ["map", "filter"] }, dataLast),
    "iter-tools": looping({ "iter-tools": ["map", "filter"] }, dataLast),
    "iterator helpers": fromNode(
      22,
      looping({}, ({ f, keep }) => `xs.values().map(${f}).filter(${keep})`),
    ),
    itertools: looping({ itertools: ["imap as map", "ifilter as filter"] }, dataFirst),
    "itertools (eager)": looping({ itertools: ["map", "filter"] }, dataFirst),
    remeda: looping({ remeda: ["map", "filter"] }, dataFirst),
  },
};

export default [row(forOf), compiledRow({ ...forOf, baseline: "array methods" })];
