import { juxt, partial, pipe } from "@millrace/core";
import { range } from "@millrace/iter";
import { toArray } from "@millrace/iter/async";
import { inline, parallelMap, threads } from "@millrace/parallel";
import { expect, test } from "vitest";
import { add, divides, sample } from "./fixtures/tasks.ts";

const module = new URL("./fixtures/tasks.ts", import.meta.url);

test("runs partially applied functions, or many predicates, on every core", async () => {
  const executor = threads(module);
  const sums = await pipe(range(3), parallelMap(partial(add, 10), { executor }), toArray());
  expect(sums).toEqual([10, 11, 12]);

  const tests = juxt(partial(divides, 2), partial(divides, 3));
  expect(await pipe([4, 9], parallelMap(tests, { executor }), toArray())).toEqual([
    [true, false],
    [false, true],
  ]);
  await executor.close();
});

test("draws samples that differ from each other, but not with the number of threads", async () => {
  const expected = [...range(200)].map((i) => sample(i));
  expect(new Set(expected).size).toBe(200);
  for (const executor of [inline(), threads(module, { size: 1 }), threads(module, { size: 3 })]) {
    expect(await pipe(range(200), parallelMap(sample, { executor }), toArray())).toEqual(expected);
    await executor.close();
  }
});
