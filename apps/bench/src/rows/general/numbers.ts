import { list } from "../../harness/inputs.ts";
import { type Imports, source, type Written } from "../../harness/source.ts";
import {
  arrayMethods,
  asArguments,
  asMethods,
  inlinePipe,
  type Steps,
  SUM_IMPORTS,
  variants,
} from "../iter/sum/job.ts";
import { inTurn } from "./job/in-turn.ts";
import { ARRAY_METHODS, atEachSize } from "./job/sizes.ts";

const TWINS = 4;

/** Runs call sites that all have the same text, as a line repeated about a program does. */
function twins(imports: Imports, write: (steps: Steps) => string): Written<Steps> {
  return source(imports, (steps) => inTurn(list(TWINS, () => write(steps))));
}

const numbers = {
  variants,
  item: (index: number): number => index % 1000,
  input: (items: number[]): number[] => items,
};

export default [
  ...atEachSize({
    ...numbers,
    name: "numbers",
    title: (count) => `map, filter, map, sum over ${count} numbers`,
    millrace: inlinePipe,
    peers: { [ARRAY_METHODS]: arrayMethods },
  }),
  ...atEachSize({
    ...numbers,
    name: "twins",
    title: (count) => `${TWINS} call sites with the same text in turn, over ${count} numbers`,
    millrace: twins(SUM_IMPORTS, (steps) => `pipe(xs, ${asArguments(steps)})`),
    peers: { [ARRAY_METHODS]: twins({}, (steps) => `xs${asMethods(steps)}`) },
  }),
];
