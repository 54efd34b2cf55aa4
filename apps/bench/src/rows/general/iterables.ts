import { fromNode, type Row } from "../../harness/row.ts";
import { source } from "../../harness/source.ts";
import { asArguments, asMethods, type Steps, SUM_IMPORTS, variants } from "../iter/sum/job.ts";
import { ARRAY_METHODS, atEachSize } from "./job/sizes.ts";

/** `input` is made once. `items` is the expression that starts a pass over it in each call. */
function summing<Input>(
  name: string,
  words: string,
  input: (numbers: number[]) => Input,
  items: string,
): Row[] {
  return atEachSize<Steps, number, Input, number>({
    name,
    title: (count) => `map, filter, map, sum over ${words} of ${count} numbers`,
    variants,
    item: (index) => index,
    input,
    millrace: source(SUM_IMPORTS, (steps) => `(input) => pipe(${items}, ${asArguments(steps)})`),
    peers: {
      [ARRAY_METHODS]: source({}, (steps) => `(input) => [...${items}]${asMethods(steps)}`),
      "iterator helpers": fromNode(
        22,
        source({}, (steps) => `(input) => Iterator.from(${items})${asMethods(steps)}`),
      ),
    },
  });
}

function* each(numbers: number[]): Generator<number> {
  // The index is within bounds.
  for (let i = 0; i < numbers.length; i++) yield numbers[i] as number;
}

export default [
  ...summing("set", "a Set", (numbers) => new Set(numbers), "input"),
  ...summing("generator", "a generator", (numbers) => () => each(numbers), "input()"),
];
