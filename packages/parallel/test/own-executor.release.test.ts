import { setTimeout as sleep } from "node:timers/promises";
import { partial, pipe } from "@millrace/core";
import { range } from "@millrace/iter";
import { toArray } from "@millrace/iter/async";
import { expect, test } from "vitest";
import { inline, parallelMap, threads } from "../src/index.ts";
import { executorContract, TASKS } from "./executor-contract.ts";
import { add } from "./fixtures/tasks.ts";

executorContract("a user's own executor", () => {
  const pool = threads(TASKS, { size: 2 });
  return { ...pool, run: (...call) => pool.run(...call) };
});

test("every call goes through its run, with no more at once than its concurrency", async () => {
  const base = inline();
  const seen = { calls: 0, running: 0, most: 0 };
  async function run(...call) {
    seen.calls++;
    seen.most = Math.max(seen.most, ++seen.running);
    await sleep(2);
    return base.run(...call).finally(() => seen.running--);
  }
  const executor = { ...base, run, concurrency: 5 };
  const sums = await pipe(range(50), parallelMap(partial(add, 1), { executor }), toArray());
  expect(sums).toEqual([...range(1, 51)]);
  expect(seen).toEqual({ calls: 50, running: 0, most: 5 });
});

test("a wrong concurrency, or an object with no run, is refused", () => {
  expect(() => parallelMap(add, { executor: { run() {}, concurrency: 0 } })).toThrow(
    "parallelMap: the executor's concurrency must be a whole number of 1 or more, got 0",
  );
  expect(() => parallelMap(add, { executor: {} })).toThrow("executor must be an executor");
});
