// Sweeps through Redis, and prints a line of JSON for each report and for the outcome.
import { partialNamed } from "@millrace/core";
import { range } from "@millrace/iter";
import { queue } from "@millrace/parallel/bullmq";
import { redisStore } from "@millrace/store/redis";
import { sweep } from "@millrace/sweep";
import { shifted } from "./tasks.js";

const { url, count, ms } = JSON.parse(process.argv[2]);
const print = (line) => console.log(JSON.stringify(line));
const [executor, store] = [queue({ url, name: "grid" }), redisStore(url)];

// Large enough to be kept in Redis once, apart from the batches.
const offsets = [...range(1001)];
await sweep(
  partialNamed(shifted, { offsets }),
  { n: range(count), ms: [ms] },
  { executor, store, onProgress: print },
).then(
  ({ values, computed, cached }) => print({ computed, cached, values: values.matrix.toFlat() }),
  (error) => print({ error: error.message }),
);
await Promise.allSettled([executor.close(), store.close()]);
