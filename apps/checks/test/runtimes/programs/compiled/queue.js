import { queue, serve } from "@millrace/parallel/bullmq";
import { squares } from "./typed-tasks.ts";

const [url] = process.argv.slice(2);
const worker = serve(new URL("typed-tasks.ts", import.meta.url), { url, size: 1 });
const executor = queue({ url });
await worker.ready;
console.log(JSON.stringify(await executor.run(squares, [4])));
await Promise.all([executor.close(), worker.close()]);
