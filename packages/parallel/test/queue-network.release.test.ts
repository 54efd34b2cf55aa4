import { setTimeout as sleep } from "node:timers/promises";
import { partial, pipe } from "@millrace/core";
import { range } from "@millrace/iter";
import { toArray } from "@millrace/iter/async";
import { expect, onTestFinished, test } from "vitest";
import { describeWith, redis } from "../../../.config/needs.ts";
import { failOver, REFUSALS } from "../../../.config/redis-faults.ts";
import { startProxy } from "../../../.config/redis-proxy.ts";
import { parallelMap } from "../src/index.ts";
import { cluster, until } from "./cluster.ts";
import { slow, square, text } from "./fixtures/queue-tasks.mjs";

async function proxyFor(url, options = {}) {
  const proxy = await startProxy(url, options);
  onTestFinished(() => proxy.stop());
  return proxy;
}

const warnings = ({ output }) => output.match(/carrying on after .*/g) ?? [];

describeWith(redis, "a queue on a network that fails", (path) => {
  test.each(Object.keys(REFUSALS))(
    "running and starting callers and workers wait out %s",
    async (code) => {
      const { url: server, worker, caller, client, log, started } = await cluster(path);
      const [url, admin] = [`${server}/3`, client()];
      await worker({ url, size: 2 });
      const step = parallelMap(partial(slow, log, 30), { executor: caller({ url }) });
      const all = pipe(range(30), step, toArray());
      await until(() => started().length > 5);
      const { ended } = await REFUSALS[code](admin, 1500);
      const late = caller({ url }).run(square, [3]);
      await Promise.all([worker({ url }), ended]);
      expect([await all, await late]).toEqual([[...range(30)], 9]);
      expect(await admin.dbsize()).toBe(0);
    },
  );

  test("a caller that connects while Redis is busy waits, in database 0 too", async () => {
    const { worker, caller, client } = await cluster(path);
    await worker();
    const { ended } = await REFUSALS.BUSY(client(), 1000);
    expect(await caller().run(square, [3])).toBe(9);
    await ended;
  });

  test("a run follows a failover, and its worker warns once", async () => {
    const [old, next] = [await cluster(path), await cluster(path)];
    const proxy = await proxyFor(old.url);
    const running = await next.worker({ url: proxy.url, size: 2 });
    const executor = next.caller({ url: proxy.url });
    const all = pipe(range(40), parallelMap(partial(slow, next.log, 30), { executor }), toArray());
    await until(() => next.started().length > 10);
    await failOver(old.client(), proxy, next.url, 1000);
    expect(await all).toEqual([...range(40)]);
    expect(warnings(running)).toEqual([expect.stringMatching(/READONLY|UNBLOCKED/)]);
    expect(running.output).not.toContain("MaxListeners");
    await executor.close();
  });

  test("calls to a Redis that stays a replica reject, and say so", async () => {
    const { caller, client } = await cluster(path);
    await client().call("REPLICAOF", "127.0.0.1", 0);
    const call = caller({ redisTimeout: 800 }).run(square, [3]);
    await expect(call).rejects.toThrow(/within 800 ms: READONLY/);
  });

  test("an idle worker and caller whose connections go silent make new ones", async () => {
    const { url, worker, caller, client } = await cluster(path);
    const proxy = await proxyFor(url);
    const running = await worker({ url: proxy.url, redisTimeout: 2000 });
    const executor = caller({ url: proxy.url, redisTimeout: 4000 });
    expect(await executor.run(square, [2])).toBe(4);
    proxy.silence();
    expect(await executor.run(square, [3])).toBe(9);
    expect(warnings(running)).toEqual([expect.stringContaining("silent for 1000 ms")]);
    expect(await client().zcard("bull:millrace:millrace:workers")).toBe(1);
    await executor.close();
  });

  test("13 MB of argument or result crosses a link of 1 MB/s, and the call runs once", async () => {
    const large = "x".repeat(13e6);
    async function cross(slowSide, direction) {
      const { url, worker, caller, log, started } = await cluster(path);
      const proxy = await proxyFor(url, { bytesPerSecond: 1e6 });
      const urlOf = (side) => (side === slowSide ? proxy.url : url);
      // The second thread would take the job again, if its lock ran out during the transfer.
      await worker({ url: urlOf("worker"), size: 2, lockDuration: 3000, redisTimeout: 3000 });
      const executor = caller({ url: urlOf("caller"), redisTimeout: 3000, workerTimeout: 3000 });
      const args = direction === "argument" ? [log, 1, large] : [log, large.length];
      const { length } = await executor.run(text, args);
      await executor.close();
      return [length, started().length];
    }
    const crossings = ["caller", "worker"].flatMap((side) =>
      ["argument", "result"].map((direction) => cross(side, direction)),
    );
    const expected = [1, 13e6, 1, 13e6].map((length) => [length, 1]);
    expect(await Promise.all(crossings)).toEqual(expected);
  });
});

describeWith(redis, "a queue's jobs", (path) => {
  const WAIT = "bull:millrace:wait";

  async function killCaller({ node, client }) {
    const admin = client();
    const { child, ended } = node("queue({ url }).run(tasks.square, [2])");
    await until(() => admin.llen(WAIT));
    child.kill("SIGKILL");
    await ended;
    return admin;
  }

  test("expire with no worker, once their caller is killed", async () => {
    const admin = await killCaller(await cluster(path));
    const keys = (await admin.keys("*")).filter((key) => !/:(id|meta|events|marker)$/.test(key));
    expect(keys).toHaveLength(3);
    for (const key of keys) {
      expect(await admin.pttl(key), key).toBeGreaterThan(0);
      expect(await admin.pttl(key), key).toBeLessThanOrEqual(60_000);
    }
  });

  test("that have expired are dropped by a worker without a word", async () => {
    const setup = await cluster(path);
    const admin = await killCaller(setup);
    await admin.del(await admin.keys("*-*-*-*-*"));
    const running = await setup.worker();
    expect(await setup.caller().run(square, [3])).toBe(9);
    await until(async () => (await admin.keys("*-*-*-*-*")).length <= 1);
    expect(await admin.exists("bull:millrace:failed", "bull:millrace:completed")).toBe(0);
    expect(running.output).toBe("ready\n");
  });

  test("are renewed while their caller lives, and listed again if their list is lost", async () => {
    const { worker, caller, client } = await cluster(path);
    const admin = client();
    const call = caller().run(square, [3]);
    const job = `bull:millrace:${await until(() => admin.lindex(WAIT, 0))}`;
    await admin.pexpire(job, 5000);
    await until(async () => (await admin.pttl(job)) > 5000);
    await admin.del(WAIT);
    await worker();
    expect(await call).toBe(9);
  });

  test("do not let their list expire while it holds a job of release 0.1", async () => {
    const { caller, client } = await cluster(path);
    const admin = client();
    const call = caller({ workerTimeout: 2000 }).run(square, [3]).catch(String);
    await until(async () => (await admin.pttl(WAIT)) > 0);
    await admin.multi().hset("bull:millrace:old", "name", "millrace-1").lpush(WAIT, "old").exec();
    expect(await call).toContain("no worker");
    await sleep(100);
    expect([await admin.lrange(WAIT, 0, -1), await admin.pttl(WAIT)]).toEqual([["old"], -1]);
  });
});
