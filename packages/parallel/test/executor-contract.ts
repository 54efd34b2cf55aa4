import { setTimeout as sleep } from "node:timers/promises";
import { flow, partial, pipe } from "@millrace/core";
import { countFrom, map, range, sum } from "@millrace/iter";
import { take, toArray } from "@millrace/iter/async";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { runEach, type Settled } from "../src/extend/index.ts";
import { type Executor, parallelMap } from "../src/index.ts";
import * as fixtures from "./fixtures/tasks.ts";

export const TASKS = new URL("./fixtures/tasks.ts", import.meta.url);

export async function settleAll(groups: AsyncIterable<readonly Settled[]>) {
  return (await pipe(groups, toArray())).flat().sort((a, b) => a.index - b.index);
}

/** What every executor does. `make` gives one that can run the tasks of `TASKS`. */
export function executorContract(name: string, make: () => Executor, tasks = fixtures): void {
  const { add, echo, nap, failAt700 } = tasks;

  describe(name, () => {
    let executor: Executor;
    beforeAll(() => {
      executor = make();
    });
    afterAll(() => executor.close());

    test("runs tasks, and recipes over them", async () => {
      expect(await executor.run(add, [1, 2])).toBe(3);
      expect(await executor.run(flow(map(partial(add, 1)), sum()), [[1, 2]])).toBe(5);
    });

    test.each([4, 5000])("no call sees what another did to a bound list of %i", async (length) => {
      const fn = partial(tasks.reverses, [...range(3, 3 + length)], 20);
      const products = await pipe(range(40), parallelMap(fn, { executor }), toArray());
      expect(products).toEqual([...range(0, 160, 4)]);
      expect([await executor.run(fn, [30]), await executor.run(fn, [30])]).toEqual([120, 120]);
    });

    test("copies values without loss", async () => {
      const odd = [
        undefined,
        -0,
        Number.NaN,
        7n,
        new Date(1),
        new Map([[1, new Set("é\n\ud800")]]),
      ];
      for (const value of [...odd, Float32Array.of(1.5), "!", "€".repeat(300_000)]) {
        expect(await executor.run(echo, [value])).toEqual(value);
      }
      expect(await executor.run(echo, [odd])).not.toBe(odd);
    });

    test("refuses what cannot be sent, by its path", async () => {
      await expect(executor.run(() => 1, [])).rejects.toThrow("run: fn is a plain function");
      await expect(executor.run(echo, [{ a: /x/ }])).rejects.toThrow("run: args[0].a is an");
      await expect(executor.run(tasks.giveFunction, [])).rejects.toThrow("result.f is a function");
      await expect(executor.run(nap, [1], { timeout: 0 })).rejects.toThrow("timeout must be");
    });

    test("keeps all of an error", async () => {
      const error = await executor.run(tasks.overQuota, []).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(RangeError);
      expect(error).toMatchObject({ name: "QuotaError", message: "too many", limit: 5n });
      expect(error.pattern).toBe("/a/");
      expect(error.stack).toMatch(/tasks\.ts:\d\d:/);
      expect(error.cause.errors[0]).toBeInstanceOf(TypeError);
      await expect(executor.run(tasks.throwValue, [{ a: 1 }])).rejects.toEqual({ a: 1 });
    });

    test("an abort or a time-out fails its own call", async () => {
      const aborting = new AbortController();
      const all = Promise.allSettled([
        executor.run(nap, [5000], { signal: aborting.signal }),
        executor.run(nap, [5000], { timeout: 30 }),
        executor.run(nap, [100]),
        executor.run(nap, [1], { signal: AbortSignal.abort("early") }),
      ]);
      await sleep(20);
      aborting.abort("stop");
      expect(await all).toMatchObject([
        { reason: "stop" },
        { reason: { name: "TimeoutError" } },
        { value: 100 },
        { reason: "early" },
      ]);
    });

    test.each(["throw", "hang"])("a call that does %s in a batch fails alone", async (how) => {
      const calls = Array.from({ length: 2000 }, (_, x) => [how, "", x]);
      const all = await settleAll(runEach("all", failAt700, calls, { executor, timeout: 500 }));
      expect(all.map((each) => ("text" in each ? Number(each.text) : -1))).toEqual(
        calls.map((_, x) => (x === 700 ? -1 : x)),
      );
    });

    test("yields what had finished before it throws for an abort", async () => {
      const aborting = new AbortController();
      const calls = [[1], [1], [1], [5000]];
      const seen: Settled[] = [];
      const each = runEach("all", nap, calls, { executor, signal: aborting.signal });
      async function consume() {
        for await (const group of each) if (seen.push(...group) === 3) aborting.abort("stop");
      }
      await expect(consume()).rejects.toBe("stop");
      expect(seen).toHaveLength(3);
    });

    test("closing settles every call", async () => {
      const own = make();
      await own.run(nap, [1]);
      const calls = Promise.allSettled([...range(6)].map(() => own.run(nap, [5000])));
      await sleep(20);
      await Promise.all([own.close(), own[Symbol.asyncDispose]()]);
      const closed = { reason: { message: "run: the executor is closed" } };
      expect(await calls).toMatchObject(Array(6).fill(closed));
      await expect(own.run(nap, [1])).rejects.toThrow("closed");
    });

    test("parallelMap keeps order, on every pass", async () => {
      const mapped = pipe(range(20_000), parallelMap(partial(add, 1), { executor }));
      expect(await pipe(mapped, toArray())).toEqual([...range(1, 20_001)]);
      expect(await pipe(mapped, take(2), toArray())).toEqual([1, 2]);
      expect(await pipe([], parallelMap(echo, { executor }), toArray())).toEqual([]);
    });

    test("parallelMap holds no item back, and lets go of a stuck source", async () => {
      async function* stuck() {
        yield* range(100);
        await new Promise(() => {});
      }
      const firsts = pipe(stuck(), parallelMap(echo, { executor }), take(100), toArray());
      expect(await firsts).toEqual([...range(100)]);
      const signal = AbortSignal.timeout(50);
      const all = pipe(stuck(), parallelMap(echo, { executor, signal }), toArray());
      await expect(all).rejects.toMatchObject({ name: "TimeoutError" });
    });

    test("parallelMap reads a bounded way ahead, and closes its source", async () => {
      let [read, closes] = [0, 0];
      function* endless() {
        try {
          for (read of countFrom(0)) yield read;
        } finally {
          closes++;
        }
      }
      for await (const x of pipe(endless(), parallelMap(echo, { executor }))) {
        if (x !== 30_000) continue;
        await sleep(100);
        break;
      }
      expect(read).toBeLessThan(40_000);
      expect(closes).toBe(1);
    });

    test("parallelMap gives the results that are due before an error", async () => {
      function* breaking() {
        yield* range(700);
        throw new Error("thrown");
      }
      for (const source of [countFrom(0), breaking()]) {
        const seen: number[] = [];
        const mapped = pipe(source, parallelMap(partial(failAt700, "throw", ""), { executor }));
        async function consume() {
          for await (const x of mapped) seen.push(x);
        }
        await expect(consume()).rejects.toThrow("thrown");
        expect(seen).toEqual([...range(700)]);
      }
    });
  });
}
