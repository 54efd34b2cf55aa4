import { partial, pipe } from "@millrace/core";
import { range } from "@millrace/iter";
import { toArray } from "@millrace/iter/async";
import { matrix } from "@millrace/matrix";
import { encodeValue } from "@millrace/task";
import { afterAll, expect, test } from "vitest";
import { runEach } from "../src/extend/index.ts";
import { parallelMap, threads } from "../src/index.ts";
import { settleAll, TASKS } from "./executor-contract.ts";
import { bump, echo, failAt700, giveKept, isNewCopy } from "./fixtures/tasks.ts";

const executor = threads(TASKS, { size: 1 });
afterAll(() => executor.close());

const long = (first = 0) => Float64Array.from({ length: 20_000 }, (_, i) => first + i);

test("long arrays arrive whole, wherever they are in a value", async () => {
  const value = {
    view: long().subarray(5),
    bytes: Buffer.from(long().buffer),
    rows: Array.from({ length: 300 }, (_, i) => new Int16Array(500).fill(i)),
    byName: new Map([["m", matrix(long(), [100, 200]).transpose()]]),
  };
  const text = encodeValue(value);
  const results = [
    await executor.run(echo, [value]),
    await executor.run(partial(echo, value), []),
    ...(await pipe([value, value], parallelMap(echo, { executor }), toArray())),
  ];
  expect([value, ...results].map((each) => encodeValue(each) === text)).not.toContain(false);
});

test("arguments and bound data are copied when the call is made", async () => {
  const array = long();
  const calls = [executor.run(echo, [array]), executor.run(partial(echo, array), [])];
  array[0] = 5;
  calls.push(executor.run(partial(echo, array), []));
  expect((await Promise.all(calls)).map((result) => result[0])).toEqual([0, 0, 5]);
});

test("a task keeps an array that it returns", async () => {
  (await executor.run(giveKept, [])).fill(0);
  expect((await executor.run(giveKept, [])).at(-1)).toBe(7);
});

test("equal bound arrays go to a thread once", async () => {
  expect(await executor.run(partial(isNewCopy, long(1)), [0])).toBe(true);
  expect(await executor.run(partial(isNewCopy, long(1)), [0])).toBe(false);
});

test("a call that is made again gets its arguments as they were", async () => {
  const calls = [...range(60)].map((call) => [call, new Float64Array(7000)]);
  const fn = partial(bump, new Float64Array(1_000_000));
  const all = await settleAll(runEach("all", fn, calls, { executor }));
  expect(all.map(({ text }) => text)).toEqual(calls.map(() => "[0,1]"));
});

test("the calls behind a crash still have their arrays", async () => {
  const calls = [...range(680, 720)].map((x) => ["exit", "", x, new Float64Array(7000)]);
  const all = await settleAll(runEach("all", failAt700, calls, { executor }));
  expect(all.filter((each) => "error" in each)).toMatchObject([{ index: 20 }]);
  expect(all).toHaveLength(40);
});

test("runEach gives results as text", async () => {
  const [{ text }] = await settleAll(runEach("all", echo, [[long()]], { executor }));
  expect(text === encodeValue(long())).toBe(true);
});

test("refuses what text would not keep", async () => {
  const withField = Object.assign(long(), { rate: 1 });
  await expect(executor.run(echo, [withField])).rejects.toThrow("run: args[0].rate is an extra");
  await expect(executor.run(echo, [new Uint8Array(2 ** 28)])).rejects.toThrow("past the limit");
});
