import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeWith, redis } from "../../../.config/needs.ts";
import { type RedisServer, startRedis } from "../../../.config/redis-server.ts";
import { project, run, start } from "./support/run.ts";

const SLOW = { timeout: 60_000 };

const sweepModule = (annotation = "") => `
import { task } from "@millrace/task";
export default {
  task: task("where", ({ x }${annotation}) => [x * x, process.pid]),
  axes: { x: [1, 2, 3] },
};`;

/** Its one cell runs until the file "go" exists. */
const WAITING = `
import { existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { task } from "@millrace/task";
export default {
  task: task("wait", async () => {
    console.log("cell began");
    while (!existsSync("go")) await sleep(20);
    return 7;
  }),
  axes: { x: [1] },
};`;

const rowsIn = (folder) => JSON.parse(readFileSync(join(folder, "out.json"), "utf8"));

describeWith(redis, "millrace worker", (path) => {
  let server: RedisServer;
  let databases = 0;
  beforeAll(async () => {
    server = await startRedis(path, { password: "hunter2" });
  });
  afterAll(() => server?.stop());

  /** Starts a worker and a sweep of one file, on a queue of their own. */
  async function startBoth(folder, file) {
    const url = `${server.url}/${++databases}`;
    const worker = start(folder, ["worker", file, "--queue", url, "--threads", "1"]);
    await worker.shown(/Worker ready/);
    return { worker, sweep: start(folder, ["sweep", file, "--queue", url, "--out", "out.json"]) };
  }

  test.each([
    ["JavaScript", "tune.js", "", '{"type":"module"}'],
    ["TypeScript", "tune.ts", ": { x: number }", '{"type":"module"}'],
    ["TypeScript in a CommonJS project", "tune.ts", ": { x: number }", "{}"],
  ])("runs the cells of a sweep in %s", SLOW, async (_, file, annotation, manifest) => {
    const folder = project({ [file]: sweepModule(annotation), "package.json": manifest });
    const { worker, sweep } = await startBoth(folder, file);
    expect(await sweep.ended).toMatchObject({ code: 0 });
    expect(rowsIn(folder)).toEqual([1, 2, 3].map((x) => ({ x, value: [x * x, worker.child.pid] })));

    worker.child.kill("SIGTERM");
    const { code, stdout, stderr } = await worker.ended;
    expect({ code, stdout }).toEqual({ code: 0, stdout: "" });
    expect(stderr).toMatch(/^Worker ready at 127\.0\.0\.1:\d+ with 1 thread, for where$/m);
    expect(stderr).not.toContain("hunter2");
  });

  test.each(["SIGTERM", "SIGINT"])("finishes its job after %s", SLOW, async (signal) => {
    const folder = project({ "wait.js": WAITING });
    const { worker, sweep } = await startBoth(folder, "wait.js");
    await worker.shown(/cell began/);
    worker.child.kill(signal);
    await worker.shown(/Finishing the running jobs/);
    writeFileSync(join(folder, "go"), "");
    expect(await worker.ended).toMatchObject({ code: 0 });
    expect(await sweep.ended).toMatchObject({ code: 0 });
    expect(rowsIn(folder)).toEqual([{ x: 1, value: 7 }]);
  });

  test("does not wait after a second Ctrl-C", SLOW, async () => {
    const { worker } = await startBoth(project({ "wait.js": WAITING }), "wait.js");
    await worker.shown(/cell began/);
    while (worker.child.kill("SIGINT")) await sleep(100);
    expect(await worker.ended).toMatchObject({ code: 130 });
  });

  test("serves a module that exports only tasks", SLOW, async () => {
    const text = `import { task } from "@millrace/task"; export const one = task("one", () => 1);`;
    const args = ["worker", "tasks.js", "--queue", server.url, "--threads", "1"];
    await expect(
      start(project({ "tasks.js": text }), args).shown(/for one/),
    ).resolves.toBeUndefined();
  });

  test.each([
    ["throws.ts", "type A = 1;\n\nthrow new Error('oops');", /oops[\s\S]*throws\.ts:3/],
    ["syntax.js", "\nconst = 1;", /syntax\.js:2/],
    ["idle.js", "export const f = () => 1;", /idle\.js exports no task/],
    ["thread.js", `${sweepModule()}\nprocess.chdir(".");`, /in a thread[\s\S]*thread\.js:7/],
  ])("says what is wrong with %s", SLOW, async (file, text, message) => {
    const args = ["worker", file, "--queue", server.url, "--threads", "1"];
    const { code, stderr } = await run(project({ [file]: text }), args);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/dist\/|node:internal|Worker ready/);
    expect(code).toBe(2);
  });

  test("refuses a bad URL or password, and shows neither", SLOW, async () => {
    const folder = project({ "tune.js": sweepModule() });
    const urls = [`${server.url}/first`, server.url.replace("hunter2", "hunter3")];
    const ended = await Promise.all(
      urls.map((url) => run(folder, ["worker", "tune.js", "--queue", url, "--threads", "1"])),
    );
    expect(ended.map(({ code }) => code)).toEqual([2, 1]);
    for (const { stderr } of ended) expect(stderr).toMatch(/^error: --queue: /);
    expect(JSON.stringify(ended)).not.toContain("hunter");
  });
});

test("a worker needs --queue, and its help has examples", SLOW, async () => {
  const { code, stderr } = await run(project(), ["worker", "tune.js"]);
  expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringContaining("--queue") });
  const { stdout } = await run(project(), ["worker", "--help"]);
  expect(stdout).toContain("Examples:\n  millrace worker");
});

test.each([
  ["missing.js", "no such file"],
  ["node_modules", "it is not a file"],
])("a worker refuses %s as its module", SLOW, async (file, why) => {
  const ended = await run(project(), ["worker", file, "--queue", "unused"]);
  expect(ended).toMatchObject({ code: 2, stderr: `error: cannot load ${file}: ${why}\n` });
});
