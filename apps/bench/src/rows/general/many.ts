import { source } from "../../harness/source.ts";
import { time, timeAfter } from "../../meters/time.ts";
import { iter } from "../iter/job/imports.ts";
import { inTurn } from "./job/in-turn.ts";
import { pipelines, STEP_NAMES } from "./job/pipelines.ts";
import { ARRAY_METHODS, atEachSize, SIZES } from "./job/sizes.ts";

const COUNT = 200;

// At a million items, one call with array methods would take some ten seconds.
const { "1m": _, ...sizes } = SIZES;

export default atEachSize(
  {
    name: "many",
    title: (count) => `${COUNT} different pipelines in turn, over ${count} numbers`,
    // Both matter: 200 new loops start in the interpreter, and are optimised one at a time.
    meters: [time, timeAfter(3)],
    variants: [1, 2, 3, 4, 5, 6, 7],
    item: (index) => index % 1000,
    input: (numbers) => numbers,
    millrace: source(iter(...STEP_NAMES), (seed: number) =>
      inTurn(pipelines(COUNT, seed).map(({ piped }) => piped)),
    ),
    peers: {
      [ARRAY_METHODS]: source({}, (seed: number) =>
        inTurn(pipelines(COUNT, seed).map(({ methods }) => methods)),
      ),
    },
  },
  sizes,
);
