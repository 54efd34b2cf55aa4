import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { threads } from "@millrace/parallel";
import { report, sweep } from "@millrace/sweep";
import { isOnThread, loss } from "./tasks.ts";

// CommonJS has no top-level await.
async function main(): Promise<void> {
  const executor = threads(pathToFileURL(resolve("tasks.ts")), { size: 1 });
  const result = await sweep(loss, { x: [-1, 2, 3], y: [0, 1] }, { executor });
  const answers = {
    isOnThread: await executor.run(isOnThread, []),
    values: result.values.matrix.toNested(),
    failures: result.failures.map(({ error }) => error instanceof RangeError && error.message),
    title: report(result, { title: "Loss" }).match(/<title>(.*)<\/title>/)?.[1],
  };
  await executor.close();
  console.log(JSON.stringify(answers));
}

main();
