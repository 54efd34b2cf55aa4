import { partial, partialNamed } from "@millrace/core";
import { range } from "@millrace/iter";
import { memoryStore, persist, sqliteStore } from "@millrace/store";
import { sweep } from "@millrace/sweep";
import { task } from "@millrace/task";
import { beforeEach, describe, expect, it, onTestFinished } from "vitest";
import { scratchFile } from "./scratch.ts";

describe.each([
  ["memory", () => memoryStore()],
  ["SQLite", () => sqliteStore(scratchFile())],
])("with a %s store", (_name, open) => {
  let store = memoryStore();
  let calls = [];
  beforeEach(() => {
    store = open();
    calls = [];
    onTestFinished(() => store.close());
  });
  const product = task("product", (cell) => {
    calls.push(cell);
    return cell.x * cell.y;
  });

  it("computes only the cells that a new value adds, in whatever order the axes come", async () => {
    await sweep(product, { x: range(700), y: [2, 3] }, { store });
    calls = [];
    const { values, ...rest } = await sweep(product, { y: [2, 5, 3], x: range(700) }, { store });
    expect(rest).toEqual({ computed: 700, cached: 1400, failures: [] });
    expect(calls).toEqual([...range(700)].map((x) => ({ x, y: 5 })));
    expect(values.toRows().filter(({ x, y, value }) => value !== x * y)).toEqual([]);
  });

  it("shares its entries with persist", async () => {
    const stored = persist(product, { store });
    await stored({ y: 3, x: 1 });
    expect((await sweep(product, { x: [1, 2], y: [3] }, { store })).cached).toBe(1);
    expect(await stored({ x: 2, y: 3 })).toBe(6);
    expect(calls).toHaveLength(2);
  });

  it("gives from a hit what the miss gave", async () => {
    const x = [undefined, null, Number.NaN, -0, 7n, new Date(0), new Map([[1, 2]])];
    const echo = task("echo", async (cell) => cell.x);
    for (const cached of [0, x.length]) {
      const result = await sweep(echo, { x }, { store });
      expect([result.values.matrix.toFlat(), result.cached]).toEqual([x, cached]);
    }
  });

  it("computes once the cells whose labels are equal by content", async () => {
    const draw = task("draw", ({ d, n }) => {
      calls.push(n);
      if (d[0] === 2) throw new Error("no");
      return [Math.random()];
    });
    const c = [{ p: 1, q: 1 }, 7, { q: 1, p: 1 }];
    const axes = { c, n: [1, 2], d: [[1], [2], [1], [2]] };
    const first = await sweep(draw, axes, { store });
    expect([first.computed, first.failures.length, calls.length]).toEqual([12, 12, 8]);
    const flat = first.values.matrix.toFlat();
    expect([flat[2], flat[16], flat[18]]).toEqual(Array(3).fill(flat[0]));
    expect([new Set(flat).size, new Set(flat.flat()).size]).toEqual([13, 5]);
    const again = await sweep(draw, axes, { store });
    expect([again.values.matrix.toFlat(), again.cached]).toEqual([flat, 12]);
    expect(again.failures.map(({ cell }) => cell)).toEqual(first.failures.map(({ cell }) => cell));
  });

  it("runs failed cells again", async () => {
    let isBroken = true;
    const flaky = task("flaky", ({ x }) => (isBroken && x === 2 ? { no: () => 0 } : x));
    const { failures } = await sweep(flaky, { x: [1, 2] }, { store });
    expect(failures[0].error.message).toContain("sweep: result.no is a function");
    isBroken = false;
    expect(await sweep(flaky, { x: [1, 2] }, { store })).toMatchObject({ computed: 1, cached: 1 });
  });

  it("is not misled by a function that changes its labels or reuses its result", async () => {
    const result = [];
    const grow = task("grow", ({ list, x }) => Object.assign(result, [list.push(x), x]));
    const list = [0];
    const { values } = await sweep(grow, { list: [list], x: [1, 2] }, { store });
    expect(values.matrix.toFlat()).toEqual([
      [2, 1],
      [2, 2],
    ]);
    expect(list).toEqual([0]);
  });

  it("computes with the bound values that it was started with", async () => {
    const pick = task("pick", ({ series, i }) => series[i]);
    const series = [1, 2];
    const running = sweep(partialNamed(pick, { series }), { i: [0, 1] }, { store });
    series.fill(9);
    expect((await running).values.matrix.toFlat()).toEqual([1, 2]);
    const again = await sweep(partialNamed(pick, { series }), { i: [0, 1] }, { store });
    expect(again.values.matrix.toFlat()).toEqual([9, 9]);
  });

  it("stores nothing wrong when the function changes its bound data", async () => {
    const first = task("first", (xs, { k }) => [xs[0] * k, xs.sort()][0]);
    const list = [9, 1, 5];
    for (const cached of [0, 3]) {
      const result = await sweep(partial(first, list), { k: [1, 2, 3] }, { store });
      expect([result.values.matrix.toFlat(), result.cached]).toEqual([[9, 18, 27], cached]);
    }
    expect(list).toEqual([9, 1, 5]);
  });

  it.each([490, 998])("nor when cell %i changes one item of large data", async (at) => {
    const spoil = task("spoil", (xs, when, { k }) => (k === when ? xs[77]++ : xs[77]) + k);
    const fn = partial(spoil, new Float64Array(500_000), at);
    for (const cached of [0, 1000]) {
      const result = await sweep(fn, { k: range(1000) }, { store });
      expect([result.values.matrix.toFlat(), result.cached]).toEqual([[...range(1000)], cached]);
    }
  });

  it.each([
    ["returns", (x) => x],
    ["resolves", async (x) => x],
  ])("saves all that finished before an abort, when the function %s", async (_how, give) => {
    const controller = new AbortController();
    const { signal } = controller;
    const stop = task("stop", ({ x }) => {
      if (x === 1234) controller.abort("enough");
      return give(x);
    });
    await expect(sweep(stop, { x: range(2000) }, { store, signal })).rejects.toBe("enough");
    expect((await sweep(stop, { x: range(2000) }, { store })).cached).toBe(1235);
  });

  it("refuses what cannot be stored, before any work", async () => {
    await expect(sweep(() => 1, { x: [1] }, { store })).rejects.toThrow(
      "sweep: fn is a plain function",
    );
    await expect(sweep(product, { x: [1, [/a/]], y: [1] }, { store })).rejects.toThrow(
      "sweep: axes.x[1][0] is an instance of RegExp",
    );
    await expect(sweep(product, { x: [1] }, { store: "a.db" })).rejects.toThrow("sweep: store");
    expect(calls).toEqual([]);
  });

  it("stops when the store fails", async () => {
    const close = task("close", async ({ x }) => {
      calls.push(x);
      if (x === 3) await store.close();
    });
    await expect(sweep(close, { x: range(100) }, { store })).rejects.toThrow("closed");
    expect(calls).toEqual([0, 1, 2, 3]);
  });
});

it.each([
  ["heeds the limit, after many small ones", 600, (inner) => inner.read.bind(inner)],
  ["takes no limit", 0, (inner) => (keys) => inner.read(keys)],
])("reads large results a few at a time from a store that %s", async (_name, small, readerOf) => {
  const inner = sqliteStore(":memory:");
  onTestFinished(() => inner.close());
  const grow = task("grow", (from, { x }) => (x < from ? "" : String(x).padEnd(1_000_000)));
  const axes = { x: range(small + 16) };
  const first = await sweep(partial(grow, small), axes, { store: inner });
  const [read, sizes] = [readerOf(inner), []];
  const store = Object.assign(memoryStore(), {
    async read(...args) {
      const entries = await read(...args);
      sizes.push(entries.reduce((sum, { text }) => sum + text.length, 0));
      return entries;
    },
  });
  const again = await sweep(partial(grow, small), axes, { store });
  expect(again.cached).toBe(small + 16);
  expect(again.values.matrix.toFlat()).toEqual(first.values.matrix.toFlat());
  expect(Math.max(...sizes)).toBeLessThan(5_100_000);
});
