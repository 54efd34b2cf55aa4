import { queue, serve } from "@millrace/parallel/bullmq";
import { redisStore } from "@millrace/store/redis";
import { sweep } from "@millrace/sweep";
import { product } from "./plain-tasks.mjs";

const url = process.argv[2];
const worker = serve(new URL("plain-tasks.mjs", import.meta.url), { url, size: 1 });
const options = { executor: queue({ url }), store: redisStore(url) };
await worker.ready;

await sweep(product, { x: [1, 2], y: [3, 4] }, options);
const { values, computed, cached } = await sweep(product, { x: [1, 2, 5], y: [3, 4] }, options);
console.log(JSON.stringify({ values: values.matrix.toNested(), computed, cached }));

await Promise.all([options.executor.close(), options.store.close()]);
await worker.close();
