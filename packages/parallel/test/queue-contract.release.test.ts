import { tsImport } from "tsx/esm/api";
import { afterAll, beforeAll } from "vitest";
import { describeWith, redis } from "../../../.config/needs.ts";
import { type RedisServer, startRedis } from "../../../.config/redis-server.ts";
import { type QueueWorker, queue, serve } from "../src/bullmq/index.ts";
import { executorContract, TASKS } from "./executor-contract.ts";

// A queue wants equal identities, so the tasks are compiled as a worker compiles them, not by Vite.
const tasks = await tsImport(TASKS.href, import.meta.url);

describeWith(redis, "the executor contract on Redis", (path) => {
  let server: RedisServer;
  let worker: QueueWorker;
  beforeAll(async () => {
    server = await startRedis(path);
    worker = serve(TASKS, { url: server.url, size: 2 });
    await worker.ready;
  }, 60_000);
  afterAll(() => worker.close().finally(() => server.stop()));

  executorContract("queue", () => queue({ url: server.url }), tasks);
});
