import { compiled } from "../../harness/compiled.ts";
import { row } from "../../harness/row.ts";
import type { Written } from "../../harness/source.ts";
import { cold } from "../../meters/cold.ts";
import { ARRAY_METHODS, SIZES } from "../general/job/sizes.ts";
import { arrayMethods, inlinePipe, MEASURED, type Steps } from "../iter/sum/job.ts";
import { remedaPipe } from "../iter/sum/peers.ts";
import { inNewProcess, once, type Starter } from "./job/fresh.ts";

export default Object.entries(SIZES).flatMap(([suffix, length]) => {
  const data = `const xs = []; for (let i = 0; i < ${length}; i++) xs.push(i % 1000);`;
  const firstCall =
    (contender: Written<Steps>): Starter =>
    async () => {
      const module = (await contender.text(MEASURED)).replace(
        "export default",
        "const operation =",
      );
      return inNewProcess(`${module}\n${data}`, "operation(xs)")(undefined);
    };

  const name = `startup-first-call-${suffix}`;
  const title = `The first map, filter, map, sum of a process, over ${length.toLocaleString("en")} items`;
  const job = {
    ...once,
    baseline: ARRAY_METHODS,
    peers: { [ARRAY_METHODS]: firstCall(arrayMethods), remeda: firstCall(remedaPipe) },
  };
  return [
    row({ ...job, name, title, targets: [{ meter: cold(15) }], millrace: firstCall(inlinePipe) }),
    row({
      ...job,
      name: `compiled-${name}`,
      title: `${title}, compiled`,
      targets: [{ meter: cold(15), ratio: 2 }],
      millrace: firstCall(compiled(inlinePipe)),
    }),
  ];
});
