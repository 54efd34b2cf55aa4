import { partialNamed } from "@millrace/core";
import { range } from "@millrace/iter";
import { inline, threads } from "@millrace/parallel";
import { memoryStore } from "@millrace/store";
import { sweep } from "@millrace/sweep";
import { afterAll, describe, expect, it } from "vitest";
import { misbehave, product, square, thread } from "./fixtures/tasks.js";

const pool = threads(new URL("fixtures/tasks.js", import.meta.url), { size: 2 });
afterAll(() => pool.close());

describe.each([
  ["inline", inline()],
  ["threads", pool],
])("on %s", (_name, executor) => {
  it("puts every result in its cell, and computes only the missing ones", async () => {
    const store = memoryStore();
    await sweep(product, { x: range(0, 3000, 3), y: [1, 2] }, { store });
    const axes = { x: range(3000), y: [1, 2] };
    const { values, ...rest } = await sweep(product, axes, { executor, store });
    expect(rest).toEqual({ computed: 4000, cached: 2000, failures: [] });
    expect(values.toRows().filter(({ x, y, value }) => value !== x * y)).toEqual([]);
    expect((await sweep(product, axes, { executor, store })).cached).toBe(6000);
  });

  it("runs a recipe, with no store", async () => {
    const { values } = await sweep(partialNamed(product, { y: 2 }), { x: [1, 2] }, { executor });
    expect(values.matrix.toFlat()).toEqual([2, 4]);
  });

  it("saves all that finished before an abort", async () => {
    const store = memoryStore();
    const controller = new AbortController();
    let last = {};
    const onProgress = (now) => {
      last = now;
      if (now.done > 3) controller.abort("enough");
    };
    const axes = { n: range(100), ms: [10] };
    const options = { executor, store, onProgress, signal: controller.signal };
    await expect(sweep(square, axes, options)).rejects.toBe("enough");
    expect(last).toMatchObject({ failed: 0 });
    expect(last.computed).toBeLessThan(100);
    expect((await sweep(square, axes, { executor, store })).cached).toBe(last.computed);
  });

  it("refuses what cannot be sent, before any work", async () => {
    const onProgress = () => expect.unreachable();
    const attempt = (fn, x, more) => sweep(fn, { x }, { executor, onProgress, ...more });
    await expect(attempt(() => 1, [1])).rejects.toThrow("sweep: fn is a plain function");
    await expect(attempt(product, [Symbol()])).rejects.toThrow("sweep: axes.x[0] is a symbol");
    await expect(attempt(product, [1], { timeout: -1 })).rejects.toThrow("sweep: timeout");
    await expect(attempt(product, [1], { executor: 4 })).rejects.toThrow("sweep: executor");
  });
});

describe("threads", () => {
  it("do the work", async () => {
    const { values } = await sweep(thread, { x: range(4) }, { executor: pool });
    expect(values.min()).toBeGreaterThan(0);
  });

  it("lose only the cell that throws, exits or hangs", async () => {
    const how = ["hangs", "a", "throws", "exits", "gives a function", "b"];
    const { values, failures } = await sweep(misbehave, { how }, { executor: pool, timeout: 1500 });
    expect(values.matrix.toFlat().filter(Boolean)).toEqual(["a", "b"]);
    expect(failures.map(({ cell }) => cell.how)).toEqual(how.filter(({ length }) => length > 1));
    expect(failures[1].error).toMatchObject({ name: "RangeError", message: "out of range" });
  });
});
