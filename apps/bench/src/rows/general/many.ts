import type { Operation } from "../../harness/row.ts";
import { time, timeAfter } from "../../meters/time.ts";
import { pipelines, STEP_NAMES } from "./job/pipelines.ts";
import { ARRAY_METHODS, atEachSize, SIZES } from "./job/sizes.ts";

const COUNT = 200;

/** Loads the expressions as a module, and gives an operation that runs them all in turn. */
async function inTurn(imports: string, expressions: string[]): Promise<Operation<number[]>> {
  const text = `${imports}export default [${expressions.map((each) => `(xs) => ${each}`)}]`;
  const loaded: { default: Operation<number[]>[] } = await import(
    `data:text/javascript,${encodeURIComponent(text)}`
  );
  return (xs) => loaded.default.map((pipeline) => pipeline(xs));
}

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
    millrace: (seed) =>
      inTurn(
        `import { pipe } from "${import.meta.resolve("@millrace/core")}";
        import { ${STEP_NAMES} } from "${import.meta.resolve("@millrace/iter")}";`,
        pipelines(COUNT, seed).map(({ piped }) => piped),
      ),
    peers: {
      [ARRAY_METHODS]: (seed) =>
        inTurn(
          "",
          pipelines(COUNT, seed).map(({ methods }) => methods),
        ),
    },
  },
  sizes,
);
