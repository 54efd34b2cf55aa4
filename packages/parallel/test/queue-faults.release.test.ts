import { setTimeout as sleep } from "node:timers/promises";
import { partial, pipe } from "@millrace/core";
import { range } from "@millrace/iter";
import { toArray } from "@millrace/iter/async";
import { Queue } from "bullmq";
import { expect, test, vi } from "vitest";
import { describeWith, redis } from "../../../.config/needs.ts";
import { serve } from "../src/bullmq/index.ts";
import { runEach } from "../src/extend/index.ts";
import { parallelMap } from "../src/index.ts";
import { cluster, LOCK_MS, QUEUE_TASKS, until } from "./cluster.ts";
import { settleAll } from "./executor-contract.ts";
import { busy, killAt700, slow, square } from "./fixtures/queue-tasks.mjs";

describeWith(redis, "a queue whose workers fail", (path) => {
  test("another worker takes over from one that is killed", async () => {
    const { worker, caller, log, started } = await cluster(path);
    const [first] = await Promise.all([worker(), worker()]);
    const step = parallelMap(partial(slow, log, 200), { executor: caller() });
    const all = pipe(range(8), step, toArray());
    await until(() => started().some((line) => line.startsWith(`${first.child.pid} `)));
    first.child.kill("SIGKILL");
    expect(await all).toEqual([...range(8)]);
  });

  test("a call that kills every worker fails alone, after three tries", async () => {
    const { supervise, caller, log, started } = await cluster(path);
    supervise({ size: 2 });
    const executor = caller();
    const calls = [...range(1500)].map((x) => [x]);
    const all = await settleAll(runEach("all", partial(killAt700, log), calls, { executor }));
    const expected = calls.map((_, index) => ({ index, text: String(index) }));
    const error = new Error(
      "all: gave up on this call after 3 tries, as the worker process died each time",
    );
    expect(all).toEqual(expected.with(700, { index: 700, error }));
    expect(started()).toHaveLength(3);
  });

  test("a busy task keeps its lock", async () => {
    const { worker, caller, log, started } = await cluster(path);
    await worker({ size: 2 });
    expect(await caller().run(busy, [log, 4 * LOCK_MS])).toBe("done");
    expect(started()).toHaveLength(1);
  });

  test("on SIGTERM a worker finishes its job, takes no other, and exits", async () => {
    const { worker, caller, log, started } = await cluster(path);
    const { child, ended } = await worker({ size: 2 });
    // The worker must count as running for as long as it is finishing.
    const executor = caller({ workerTimeout: 400 });
    const running = executor.run(slow, [log, 1500, 1]);
    await until(() => started().length === 1);
    child.kill("SIGTERM");
    await sleep(100);
    const late = expect(executor.run(slow, [log, 1, 2])).rejects.toThrow("no worker");
    expect(await running).toBe(1);
    expect(await ended).toEqual([0, null]);
    await late;
    expect(started()).toHaveLength(1);
  });

  test("SIGTERM still ends a process that has other work", async () => {
    const { worker } = await cluster(path);
    const { child, ended } = await worker({ also: "setInterval(() => {}, 1000)" });
    child.kill("SIGTERM");
    expect(await ended).toEqual([null, "SIGTERM"]);
  });

  test("with no worker it warns, then rejects every call, and works once there is one", async () => {
    const { worker, caller, client } = await cluster(path);
    const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    const executor = caller({ workerTimeout: 2800 });
    const calls = await Promise.allSettled([...range(50)].map((x) => executor.run(square, [x])));
    const message = expect.stringMatching(/no worker is serving "millrace" .* after 2800 ms/);
    expect(calls).toMatchObject(Array(50).fill({ reason: { message } }));
    expect(warn.mock.calls).toEqual([[expect.stringContaining("no worker is serving")]]);
    warn.mockRestore();
    await worker();
    expect(await executor.run(square, [3])).toBe(9);
    expect(await client().llen("bull:millrace:wait")).toBe(0);
  });
});

describeWith(redis, "a queue whose Redis fails", (path) => {
  async function removeWaiting(jobs) {
    const [job] = await until(async () => {
      const waiting = await jobs.getWaiting();
      return waiting.length > 0 && waiting;
    });
    await job.remove();
  }

  test("a removed job is sent again, but not without end", async () => {
    const { worker, caller, client } = await cluster(path);
    const jobs = new Queue("millrace", { connection: client() });
    const executor = caller();
    const doomed = expect(executor.run(square, [2])).rejects.toThrow("vanished from Redis 3 times");
    for (const _ of range(3)) await removeWaiting(jobs);
    await doomed;
    const call = executor.run(square, [3]);
    await removeWaiting(jobs);
    await worker();
    expect(await call).toBe(9);
  });

  test.each([true, false])("a run outlasts a restart (data kept: %s)", async (keepData) => {
    const { server, worker, caller, log, started } = await cluster(path, { password: "hunter2" });
    const running = await worker({ size: 2 });
    // The slashes make a plan that is stored apart from its jobs.
    const fn = partial(slow, log.replace(/log$/, `${"/".repeat(1024)}log`), 30);
    const all = pipe(range(40), parallelMap(fn, { executor: caller() }), toArray());
    await until(() => started().length > 10);
    await server.restart({ keepData, downFor: 500 });
    expect(await all).toEqual([...range(40)]);
    running.child.kill("SIGTERM");
    expect(await running.ended).toEqual([0, null]);
    expect(running.output).toContain("carrying on after an error from Redis");
    expect(running.output).not.toContain("hunter2");
  });

  test("calls reject during a long outage, and work after it or one that found it idle", async () => {
    const { server, worker, caller } = await cluster(path);
    await worker();
    const executor = caller({ redisTimeout: 700 });
    expect(await executor.run(square, [2])).toBe(4);
    await server.restart({ downFor: 300 });
    expect(await executor.run(square, [3])).toBe(9);
    const restarted = server.restart({ downFor: 1500 });
    await sleep(100);
    const calls = await Promise.allSettled([...range(50)].map((x) => executor.run(square, [x])));
    const message = expect.stringContaining("did not answer within 700 ms");
    expect(calls).toMatchObject(Array(50).fill({ reason: { message } }));
    await restarted;
    expect(await executor.run(square, [4])).toBe(16);
  });

  test("without Redis, run and ready reject, and the process exits", async () => {
    const { server, node } = await cluster(path, { password: "hunter2" });
    await server.stop();
    const running = node(`const options = { url, redisTimeout: 300 };
      const [executor, worker] = [queue(options), serve(TASKS, { ...options, size: 1 })];
      await Promise.all([executor.run(tasks.square, [2]).catch(console.log), worker.ready.catch(console.log)]);
      await Promise.all([executor.close(), worker.close()]);`);
    expect(await running.ended).toEqual([0, null]);
    for (const op of ["queue", "serve"]) {
      expect(running.output).toMatch(RegExp(`${op}: Redis at .* within 300 ms: .*ECONNREFUSED`));
    }
    expect(running.output).not.toContain("hunter2");
  });

  test.each([0, 60_000])("without Redis, close rejects (call of %i ms)", async (ms) => {
    const { server, node, log, started } = await cluster(path);
    const running = node(`const options = { url, redisTimeout: 2000 };
      const [executor, worker] = [queue(options), serve(TASKS, { ...options, size: 1 })];
      await worker.ready;
      executor.run(tasks.slow, [${JSON.stringify(log)}, ${ms}, 1]).catch(() => {});
      for await (const _ of process.stdin);
      await Promise.all([executor, worker].map((each) => each.close().catch(console.log)));`);
    await until(() => started().length === 1);
    await sleep(200);
    await server.stop();
    running.child.stdin.end();
    expect(await running.ended).toEqual([0, null]);
    expect(running.output).toMatch(/queue: Redis at .* did not answer within 2000 ms/);
    expect(running.output).toMatch(/serve: Redis at .* did not answer within 2000 ms/);
  });

  test("a worker that is closed during a short outage still delivers its job", async () => {
    const { server, url, caller, log, started } = await cluster(path);
    const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    const worker = serve(QUEUE_TASKS, { url, size: 2 });
    const call = caller().run(slow, [log, 300, 7]);
    await until(() => started().length === 1);
    const restarted = server.restart({ downFor: 700 });
    await sleep(100);
    await Promise.all([worker.close(), restarted]);
    warn.mockRestore();
    expect(await call).toBe(7);
  });
});
