import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { inspect } from "node:util";
import { partial, pipe } from "@millrace/core";
import { range } from "@millrace/iter";
import { take, toArray } from "@millrace/iter/async";
import { task } from "@millrace/task";
import { Queue } from "bullmq";
import { expect, onTestFinished, test } from "vitest";
import { describeWith, redis } from "../../../.config/needs.ts";
import { queue, serve } from "../src/bullmq/index.ts";
import { parallelMap } from "../src/index.ts";
import { cluster, QUEUE_TASKS, until } from "./cluster.ts";
import { pick, slow, square, stuckAt700 } from "./fixtures/queue-tasks.mjs";

test("bad options are refused without showing a password", () => {
  const url = "redis://:hunter2@127.0.0.1:1";
  for (const bad of [undefined, "http://:hunter2@127.0.0.1", "redis://me:12#hunter2@127.0.0.1"]) {
    expect(() => queue({ url: bad })).toThrow(/^queue: url must be like .* percent-encoded$/);
  }
  expect(() => queue(url)).toThrow(/^queue: options must be a record(?!.*hunter2)/);
  expect(() => serve(QUEUE_TASKS, url)).toThrow(/^serve: options must be a record(?!.*hunter2)/);
  expect(() => serve(url, { url })).toThrow(/^serve: moduleUrl must be a file URL(?!.*hunter2)/);
  expect(() => queue({ url, name: url })).toThrow(/^queue: name must have no ":" in it$/);
  expect(() => queue({ url, workerTimeout: 0 })).toThrow("workerTimeout must be a number");
  expect(() => serve(QUEUE_TASKS, { url, redisTimeout: "1" })).toThrow("redisTimeout must be");
  expect(inspect(queue({ url }), { depth: null, showHidden: true })).not.toContain("hunter2");
});

test("without its optional packages, it gives the command that installs them", () => {
  const cwd = mkdtempSync(join(tmpdir(), "millrace-bare-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const here = fileURLToPath(new URL("..", import.meta.url));
  for (const name of ["dist", "package.json"]) {
    cpSync(join(here, name), join(cwd, name), { recursive: true });
  }
  mkdirSync(join(cwd, "node_modules"));
  for (const name of ["@millrace", "piscina"]) {
    const target = realpathSync(join(here, "node_modules", name));
    symlinkSync(target, join(cwd, "node_modules", name), "junction");
  }
  const script = `const { queue, serve } = require("./dist/bullmq.cjs"), url = "redis://127.0.0.1:1";
    const show = (error) => console.log(error.message);
    queue({ url }).run(require("@millrace/core").identity, [1]).catch(show);
    serve(${JSON.stringify(QUEUE_TASKS)}, { url, size: 1 }).ready.catch(show);`;
  const options = { cwd, encoding: "utf8", timeout: 30_000, env: {} };
  const { stdout, stderr, status } = spawnSync(process.execPath, ["--eval", script], options);
  expect(status, stderr).toBe(0);
  expect(stdout).toMatch(/^queue: .*npm install bullmq ioredis$/m);
  expect(stdout).toMatch(/^serve: .*npm install bullmq ioredis$/m);
});

describeWith(redis, "a queue", (path) => {
  test("batches quick calls, sends bound data once, and leaves nothing of them behind", async () => {
    const { worker, caller, client } = await cluster(path);
    await worker({ size: 2 });
    const [executor, admin] = [caller(), client()];
    const list = [...range(200_000)];
    const step = parallelMap(partial(pick, list), { executor });
    expect(await pipe(range(5000), step, toArray())).toEqual(list.slice(0, 5000));
    for (const i of range(100)) await executor.run(square, [i]);
    await executor.close();

    const received = /total_net_input_bytes:(\d+)/.exec(await admin.info("stats"))[1];
    expect(Number(received)).toBeLessThan(2 * JSON.stringify(list).length);
    expect(Number(await admin.get("bull:millrace:id"))).toBeLessThan(500);
    await until(async () => (await admin.llen("bull:millrace:active")) === 0);
    const own = /:(id|meta|events|marker|stalled|stalled-check|workers)$/;
    expect((await admin.keys("*")).filter((key) => !own.test(key))).toEqual([]);
    expect(await admin.xlen("bull:millrace:events")).toBeLessThan(250);
  });

  test("a slow call does not hold back those before it in its batch", async () => {
    const { worker, caller } = await cluster(path);
    await worker({ size: 2 });
    const step = parallelMap(stuckAt700, { executor: caller() });
    expect(await pipe(range(1000), step, take(700), toArray())).toEqual([...range(700)]);
  });

  test("bounds its jobs, yet fills every thread of a worker that joins later", async () => {
    const { worker, caller, client, log, started } = await cluster(path);
    const [executor, admin] = [caller(), client()];
    const waiting = () => admin.llen("bull:millrace:wait");
    const step = parallelMap(partial(slow, log, 60_000), { executor });
    const all = Promise.allSettled([pipe(range(1000), step, toArray())]);
    await until(async () => (await waiting()) === 2);
    await worker({ size: 4 });
    await until(async () => started().length === 4 && (await waiting()) === 4);
    const more = Promise.allSettled([...range(100)].map((x) => executor.run(square, [x])));
    await executor.close();
    await Promise.all([all, more]);
    expect(await admin.get("bull:millrace:id")).toBe("8");
    expect(await waiting()).toBe(0);
    // The threads are free again, long before their calls would have ended.
    expect(await caller().run(square, [3])).toBe(9);
  });

  test("what a killed caller left expires, and its jobs are dropped unrun", async () => {
    const { worker, node, client, log, started } = await cluster(path);
    const admin = client();
    const { child, ended } = node(`queue({ url }).run(tasks.slow, [${JSON.stringify(log)}, 1, 1])`);
    await until(() => admin.llen("bull:millrace:wait"));
    child.kill("SIGKILL");
    await ended;
    const [payloads] = await admin.keys("*:desk:*");
    expect(await admin.pttl(payloads)).toBeGreaterThan(0);
    expect(await admin.pttl(payloads)).toBeLessThanOrEqual(60_000);
    await admin.pexpire(payloads, 1);
    await worker();
    await until(async () => (await admin.keys("*-*-*-*-*")).length === 0);
    expect(started()).toEqual([]);
  });

  test("a worker refuses other code, naming both, and tasks that it lacks", async () => {
    const { worker, caller } = await cluster(path);
    await worker({ env: { TASKS_VERSION: "2" } });
    const executor = caller();
    await expect(executor.run(square, [2])).rejects.toThrow(/"square".* version 1, .* version 2/);
    const [twin, stranger] = [task("square", (x) => x * x), task("stranger", () => 1)];
    await expect(executor.run(twin, [2])).rejects.toThrow(/source #\w+, .* version 2/);
    await expect(executor.run(stranger, [])).rejects.toThrow('there is no task "stranger"');
  });

  test("a malformed job fails alone", async () => {
    const { worker, caller, client } = await cluster(path);
    const admin = client();
    const jobs = new Queue("millrace", { connection: admin });
    const broken = await jobs.add("millrace-1", {});
    await admin.hset(jobs.toKey(broken.id), "data", "{not JSON");
    await jobs.addBulk([null, "text", { caller: 1 }].map((data) => ({ name: "millrace-1", data })));
    await jobs.add("other", { caller: "nobody" });
    await worker();
    expect(await caller().run(square, [3])).toBe(9);
    const failedReason = expect.stringContaining("malformed");
    const reasons = (await admin.zrange(jobs.toKey("failed"), "0", "-1")).map((id) =>
      admin.hgetall(jobs.toKey(id)),
    );
    expect(await Promise.all(reasons)).toMatchObject(Array(5).fill({ failedReason }));
  });

  test("works over TLS with a password, and keeps the process alive only while busy", async () => {
    const { worker, node, log } = await cluster(path, { tls: true, password: "p@ss/w:rd#1%" });
    await worker();
    const running = node(`const executor = queue({ url });
      executor.run(tasks.slow, [${JSON.stringify(log)}, 700, "done"]).then(console.log);`);
    expect(await running.ended).toEqual([0, null]);
    expect(running.output).toBe("done\n");
  });

  test("a wrong password is refused without waiting, and is not shown", async () => {
    const { url, caller } = await cluster(path, { password: "right" });
    for (const wrong of [url.replace("right", "hunter2"), url.replace(":right@", "")]) {
      const options = { url: wrong, redisTimeout: Number.POSITIVE_INFINITY };
      const { ready } = serve(QUEUE_TASKS, { ...options, size: 1 });
      const results = await Promise.allSettled([caller(options).run(square, [2]), ready]);
      const message = expect.stringMatching(/Redis at 127.* (WRONGPASS|NOAUTH)/);
      expect(results).toMatchObject(Array(2).fill({ reason: { message } }));
      expect(inspect(results, { depth: null, showHidden: true })).not.toContain("hunter2");
    }
  });

  test("ready rejects if the module does not load, and close needs no start", async () => {
    const { url } = await cluster(path);
    const broken = serve(new URL("missing.mjs", QUEUE_TASKS), { url, size: 1 });
    await expect(broken.ready).rejects.toThrow("missing.mjs");
    await broken.close();
    await expect(
      serve(QUEUE_TASKS, { url, size: 1 })[Symbol.asyncDispose](),
    ).resolves.toBeUndefined();
  });
});
