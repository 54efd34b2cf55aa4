import { type Contender, fromNode } from "../../../harness/row.ts";
import { source, type Written } from "../../../harness/source.ts";
import { LODASH } from "../job/imports.ts";
import { arrayMethods, asArguments, asMethods, type Steps } from "./job.ts";

export type Peers = Record<string, Contender<Steps, unknown, never>>;

export const remedaPipe: Written<Steps> = source(
  { remeda: ["pipe", "map", "filter", "sum"] },
  (steps) => `(xs) => pipe(xs, ${asArguments(steps)})`,
);

/** The peers that build nothing, so that they are the same beside a `pipe` and beside a `flow`. */
export const directPeers: Peers = {
  "array methods": arrayMethods,
  "iterator helpers": fromNode(
    22,
    source({}, (steps: Steps) => `(xs) => xs.values()${asMethods(steps)}`),
  ),
  lodash: source(
    LODASH,
    ({ f, keep, g }) => `(xs) => _.sumBy(_.filter(_.map(xs, ${f}), ${keep}), ${g})`,
  ),
  "remeda (data first)": source(
    { remeda: ["map", "filter", "sumBy"] },
    ({ f, keep, g }) => `(xs) => sumBy(filter(map(xs, ${f}), ${keep}), ${g})`,
  ),
};
