// Ways to compute a row of cells elsewhere, and add up their values.
import type { Executor } from "@millrace/parallel";
import type { Store } from "@millrace/store";
import { list } from "../../../harness/inputs.ts";
import { redisUrl } from "./redis.ts";
import { type Cell, defineTask, NAME, self, startWorkers } from "./work.ts";

export interface Setup {
  /** Each has one thread. */
  readonly workers: number;
  readonly rounds: number;
  readonly isStored?: boolean;
}

type Way = (setup: Setup) => Promise<(count: number) => Promise<number>>;

async function sweepOn(executor: Executor, rounds: number, store?: Store): ReturnType<Way> {
  const { sweep } = await import("@millrace/sweep");
  const churn = await defineTask();
  let runs = 0;
  return async (count) => {
    // A new label for each run keeps the store from having its cells.
    const axes = { x: list(count, (i) => i), rounds: [rounds], run: [runs++] };
    return (await sweep(churn, axes, { executor, store })).values.sum();
  };
}

export const onThreads: Way = async ({ workers, rounds }) => {
  const { threads } = await import("@millrace/parallel");
  return sweepOn(threads(self, { size: workers }), rounds);
};

export const onQueue: Way = async ({ workers, rounds, isStored }) => {
  const { queue } = await import("@millrace/parallel/bullmq");
  const { redisStore } = await import("@millrace/store/redis");
  const url = await redisUrl();
  await defineTask();
  await startWorkers("millrace", url, workers);
  return sweepOn(queue({ url, name: NAME }), rounds, isStored ? redisStore(url) : undefined);
};

/** Adds the jobs in bulk, and reads their results from the stream of events. */
export const jobPerCell: Way = async ({ workers, rounds }) => {
  const { Queue, QueueEvents } = await import("bullmq");
  const { Redis } = await import("ioredis");
  const url = await redisUrl();
  const connection = new Redis(url, { maxRetriesPerRequest: null });
  const queue = new Queue<Cell>(NAME, {
    connection,
    defaultJobOptions: { removeOnComplete: true },
    // An event that was trimmed unread would be a lost result.
    streams: { events: { maxLen: 1_000_000 } },
  });
  const events = new QueueEvents(NAME, { connection, lastEventId: "0" });
  await Promise.all([events.waitUntilReady(), startWorkers("bullmq", url, workers)]);

  return async (count) => {
    const total = new Promise<number>((resolve) => {
      let [sum, left] = [0, count];
      events.removeAllListeners("completed").on("completed", ({ returnvalue }) => {
        sum += Number(returnvalue);
        if (--left === 0) resolve(sum);
      });
    });
    const jobs = list(count, (x) => ({ name: "cell", data: { x, rounds } }));
    for (let i = 0; i < count; i += 1000) await queue.addBulk(jobs.slice(i, i + 1000));
    return total;
  };
};
