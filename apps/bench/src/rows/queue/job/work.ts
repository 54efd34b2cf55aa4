// The cells' work, and the worker processes that do it.
import { fork } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { isMainThread } from "node:worker_threads";

export type Cell = {
  readonly x: number;
  readonly rounds: number;
};
type Library = "millrace" | "bullmq";

/** The row's bundle, without the query that the harness adds. Workers and threads load it too. */
export const self: URL = new URL(import.meta.url.replace(/\?.*/, ""));
export const NAME = "bench";
/** About 1 ms of `churn`. */
export const ROUNDS_PER_MS = 700_000;

function churn({ x, rounds }: Cell): number {
  let state = x + 1;
  for (let i = 0; i < rounds; i++) state = (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + i) | 0;
  return state;
}

/** Filled on demand, so that the processes of other contenders do not load the library. */
export const tasks: Record<string, typeof churn> = {};

export async function defineTask(): Promise<typeof churn> {
  const { task } = await import("@millrace/task");
  process.env.BENCH_QUEUE_TASKS = "1";
  tasks.churn ??= task("churn", churn);
  return tasks.churn;
}

export async function startWorkers(library: Library, url: string, count: number): Promise<void> {
  const started = Array.from({ length: count }, async () => {
    const child = fork(self, [library, url], { execArgv: [] });
    // Ahead of Redis, whose end it would warn of.
    process.prependOnceListener("exit", () => child.kill("SIGKILL"));
    const [message] = await Promise.race([once(child, "message"), once(child, "exit")]);
    if (message !== "ready") throw new Error("a worker ended before it was ready");
  });
  await Promise.all(started);
}

async function work(library: string, url: string): Promise<void> {
  process.once("disconnect", () => process.exit());
  if (library === "millrace") {
    const { serve } = await import("@millrace/parallel/bullmq");
    await serve(self, { url, name: NAME, size: 1 }).ready;
  } else {
    const { Worker } = await import("bullmq");
    const { Redis } = await import("ioredis");
    const connection = new Redis(url, { maxRetriesPerRequest: null });
    // With many jobs in hand, BullMQ does not wait for Redis between them.
    const options = { connection, concurrency: 100 };
    await new Worker<Cell>(NAME, async ({ data }) => churn(data), options).waitUntilReady();
  }
  process.send?.("ready");
}

if (process.env.BENCH_QUEUE_TASKS) await defineTask();
const [, program, library = "", url = ""] = process.argv;
if (isMainThread && program === fileURLToPath(self)) await work(library, url);
