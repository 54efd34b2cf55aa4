import { row } from "../../harness/row.ts";
import { cold } from "../../meters/cold.ts";
import { ARRAY_METHODS, SIZES } from "../general/job/sizes.ts";
import { inNewProcess, once } from "./job/fresh.ts";

const STEPS = ["map((x) => x * 2)", "filter((x) => x % 3 === 0)", "map((x) => x + 1)"];
const PIPED = `pipe(xs, ${STEPS.join(", ")}, sum())`;

export default Object.entries(SIZES).map(([suffix, length]) => {
  const data = `const xs = []; for (let i = 0; i < ${length}; i++) xs.push(i % 1000);`;
  return row({
    ...once,
    name: `startup-first-call-${suffix}`,
    title: `The first map, filter, map, sum of a process, over ${length.toLocaleString("en")} items`,
    baseline: ARRAY_METHODS,
    targets: [{ meter: cold(15) }],
    millrace: inNewProcess(
      `import { pipe } from "@millrace/core";
      import { map, filter, sum } from "@millrace/iter"; ${data}`,
      PIPED,
    ),
    peers: {
      [ARRAY_METHODS]: inNewProcess(data, `xs.${STEPS.join(".")}.reduce((a, b) => a + b, 0)`),
      remeda: inNewProcess(`import { pipe, map, filter, sum } from "remeda"; ${data}`, PIPED),
    },
  });
});
