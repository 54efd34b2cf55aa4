import { fromNode, type Row } from "../../harness/row.ts";
import { add, variants } from "../iter/sum/job.ts";
import { ARRAY_METHODS, atEachSize } from "./job/sizes.ts";

/** `input` is made once, and `read` starts a pass over it in each measured call. */
function summing<Input>(
  name: string,
  words: string,
  input: (numbers: number[]) => Input,
  read: (input: Input) => Iterable<number>,
): Row[] {
  return atEachSize({
    name,
    title: (count) => `map, filter, map, sum over ${words} of ${count} numbers`,
    variants,
    item: (index) => index,
    input,
    millrace: async (steps) => {
      const { pipe } = await import("@millrace/core");
      const { map, filter, sum } = await import("@millrace/iter");
      return (source) => {
        const { f, keep, g } = steps();
        return pipe(read(source), map(f), filter(keep), map(g), sum());
      };
    },
    peers: {
      [ARRAY_METHODS]: (steps) => (source) => {
        const { f, keep, g } = steps();
        return [...read(source)].map(f).filter(keep).map(g).reduce(add, 0);
      },
      "iterator helpers": fromNode(22, (steps) => (source) => {
        const { f, keep, g } = steps();
        return Iterator.from(read(source)).map(f).filter(keep).map(g).reduce(add, 0);
      }),
    },
  });
}

function* each(numbers: number[]): Generator<number> {
  // The index is within bounds.
  for (let i = 0; i < numbers.length; i++) yield numbers[i] as number;
}

export default [
  ...summing(
    "set",
    "a Set",
    (numbers) => new Set(numbers),
    (set) => set,
  ),
  ...summing("generator", "a generator", (numbers) => numbers, each),
];
