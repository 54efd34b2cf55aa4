import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { partial, pipe } from "@millrace/core";
import { range } from "@millrace/iter";
import { toArray } from "@millrace/iter/async";
import { task } from "@millrace/task";
import { expect, onTestFinished, test } from "vitest";
import { runEach } from "../src/extend/index.ts";
import { inline, parallelMap, threads } from "../src/index.ts";
import { settleAll, TASKS } from "./executor-contract.ts";
import { echo, whereAmI } from "./fixtures/tasks.ts";

const mapAll = (items, fn, executor) => pipe(items, parallelMap(fn, { executor }), toArray());

test("a concurrency that is spread over inline() is how many calls run at once", async () => {
  const seen = { running: 0, most: 0 };
  const wait = task("wait", async () => {
    seen.most = Math.max(seen.most, ++seen.running);
    await sleep(20);
    seen.running--;
  });
  await mapAll(range(24), wait, { ...inline(), concurrency: 8 });
  expect(seen).toEqual({ running: 0, most: 8 });
});

test("one that is spread over a pool limits the threads in use, and closes with it", async () => {
  const executor = { ...threads(TASKS, { size: 2 }), concurrency: 1 };
  onTestFinished(() => executor.close());
  expect(new Set(await mapAll(range(50), whereAmI, executor)).size).toBe(1);
  await executor.close();
  await expect(mapAll([1], whereAmI, executor)).rejects.toThrow("the executor is closed");
});

test("a wrong one is ignored, with a warning", async () => {
  const warned = once(process, "warning");
  expect(await mapAll([1], echo, { ...inline(), concurrency: 0 })).toEqual([1]);
  expect((await warned)[0].message).toContain("concurrency must be a whole number");
});

test.each([
  ["inline", { ...inline(), concurrency: 4 }],
  ["a user's own executor", { run: async (fn, args) => fn(...args), concurrency: 4 }],
])("calls that overlap on %s share no bound data", async (_name, executor) => {
  const push = task("push", async (list, x) => {
    list.push(x);
    await sleep(1);
    return list;
  });
  const lists = await mapAll(range(12), partial(push, []), executor);
  expect(lists).toEqual([...range(12)].map((x) => [x]));
});

test("a call that has timed out, but still runs, changes no later call's data", async () => {
  const late = task("late", async (list, isSlow) => {
    await sleep(isSlow ? 230 : 100);
    return isSlow ? list.push(0) : list.length;
  });
  const settled = await settleAll(
    runEach("each", partial(late, []), [[true], [false]], { executor: inline(), timeout: 200 }),
  );
  expect(settled).toMatchObject([{ error: { name: "TimeoutError" } }, { text: "0" }]);
});

test("large results do not pile up ahead of a slow consumer, even after small ones", async () => {
  let large = 0;
  const grow = task("grow", (x) => (x < 5000 ? "" : "x".repeat(++large && 1_000_000)));
  let count = 0;
  for await (const _ of pipe(range(9000), parallelMap(grow, { executor: inline() }))) {
    if (++count < 5000) continue;
    await sleep(count === 5000 ? 300 : 0);
    expect(large - (count - 5000)).toBeLessThan(10);
    if (count === 5020) break;
  }
  expect(count).toBe(5020);
});
