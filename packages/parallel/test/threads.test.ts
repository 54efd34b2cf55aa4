import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { partial, pipe } from "@millrace/core";
import { range } from "@millrace/iter";
import { toArray } from "@millrace/iter/async";
import { task } from "@millrace/task";
import { afterAll, expect, test } from "vitest";
import { runEach } from "../src/extend/index.ts";
import { parallelMap, threads } from "../src/index.ts";
import { settleAll, TASKS } from "./executor-contract.ts";
import { failAt700, isNewCopy, leaveError, nap, spoils, whereAmI } from "./fixtures/tasks.ts";

const executor = threads(TASKS, { size: 1 });
const folder = mkdtempSync(join(tmpdir(), "millrace-"));
afterAll(async () => {
  await executor.close();
  rmSync(folder, { recursive: true });
});

test.each([
  ["exit", "exited with code: 3"],
  ["uncaught", "uncaught"],
  ["spin", "timed out after 500 ms"],
])("%s inside a batch fails one call, and none runs twice", async (how, message) => {
  const log = join(folder, how);
  const calls = Array.from({ length: 1500 }, (_, x) => [how, log, x]);
  const all = await settleAll(runEach("all", failAt700, calls, { executor, timeout: 500 }));
  expect(all).toHaveLength(1500);
  expect(all.filter((each) => "error" in each)).toMatchObject([
    { index: 700, error: { message: expect.stringContaining(message) } },
  ]);
  expect(readFileSync(log, "utf8").trim().split("\n")).toHaveLength(1500);
});

test("an error that a finished call leaves behind fails no other", async () => {
  await executor.run(leaveError, []);
  expect(await executor.run(nap, [100])).toBe(100);
});

test("a time-out does not count the wait for a thread", async () => {
  const calls = [executor.run(nap, [600]), executor.run(nap, [1], { timeout: 400 })];
  expect(await Promise.all(calls)).toEqual([600, 1]);
});

test("a large plan goes to a thread once, until others push it out", async () => {
  const bound = (n: number) => partial(isNewCopy, new Float64Array(1000).fill(n));
  const fresh = await pipe(range(5000), parallelMap(bound(0), { executor }), toArray());
  expect(fresh.filter(Boolean)).toHaveLength(1);
  expect(await executor.run(bound(0), [0])).toBe(false);
  for (const n of range(1, 20)) await executor.run(bound(n), [0]);
  expect(await executor.run(bound(0), [0])).toBe(true);
});

test.each([-1, 250, 350])(
  "a late change to large data spoils no call (exit at %i)",
  async (exitAt) => {
    const fn = partial(spoils, new Float64Array(500_000).fill(2), exitAt);
    const calls = [...range(400)].map((k) => [k]);
    const settled = await settleAll(runEach("each", fn, calls, { executor }));
    expect(settled.map(({ text }) => text)).toEqual(
      calls.map(([k]) => (k === exitAt ? undefined : String(2 * k))),
    );
  },
);

test("unordered results come as they finish", async () => {
  const two = threads(TASKS, { size: 2 });
  const ids = await Promise.all([two.run(whereAmI, []), two.run(whereAmI, [])]);
  expect(new Set(ids).size).toBe(2);
  const mapped = pipe([600, 1, 2], parallelMap(nap, { executor: two, ordered: false }), toArray());
  expect(await mapped).toEqual([1, 2, 600]);
  await two.close();
});

test("runs only what its module exports", async () => {
  const [unknown, impostor] = [task("unknown", () => 1), task("whereAmI", () => 1)];
  await expect(executor.run(unknown, [])).rejects.toThrow('there is no task "unknown"');
  await expect(executor.run(impostor, [])).rejects.toThrow("If the caller is a bundle, keep");
  await expect(executor.run(impostor, [])).rejects.toThrow(/other code.*source #.*source #/);
});

test("refuses bad arguments at once", () => {
  expect(() => threads(TASKS, { size: 0 })).toThrow("size must be a whole number of 1 or more");
  expect(() => threads("node:fs")).toThrow("moduleUrl must be a file URL or a path");
  expect(() => parallelMap((x) => x, { executor })).toThrow("parallelMap: fn is a plain function");
  expect(() => parallelMap(nap, {} as never)).toThrow("executor must be an executor");
});
