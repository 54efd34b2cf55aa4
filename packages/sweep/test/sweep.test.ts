import { getEventListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { countFrom, grid, iterate, range } from "@millrace/iter";
import { sweep } from "@millrace/sweep";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

describe("the grid", () => {
  it("has the cells of grid(), in its order", async () => {
    const labels = fc.uniqueArray(fc.integer(), { maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(fc.dictionary(fc.string(), labels, { maxKeys: 4 }), async (axes) => {
        const { values, ...rest } = await sweep((cell) => cell, axes);
        const cells = [...grid(axes)];
        expect(values.matrix.toFlat()).toEqual(cells);
        expect(rest).toEqual({ failures: [], computed: cells.length, cached: 0 });
      }),
    );
  });

  it("has no cell if an axis is empty, and one if there is no axis", async () => {
    const empty = await sweep(() => 1, { x: [1, 2], y: [] });
    expect([empty.values.matrix.shape, empty.computed]).toEqual([[2, 0], 0]);
    expect((await sweep(() => 7, {})).values.get({})).toBe(7);
  });

  it("takes any iterable, any label and any result", async () => {
    const axes = { fn: new Set([Math.abs, Math.sign]), x: [-3, 2].values() };
    const { values } = await sweep(async (cell) => () => cell.fn(cell.x), axes);
    expect(values.get({ fn: Math.abs, x: -3 })()).toBe(3);
  });

  it.each(["__proto__", "constructor", "then"])("has an ordinary axis named %s", async (name) => {
    const { values } = await sweep((cell) => Object.entries(cell), { [name]: [1, 2] });
    expect(values.get({ [name]: 2 })).toEqual([[name, 2]]);
  });

  it("is not harmed by changes to a cell or to an axis", async () => {
    const x = [1, 2, 3];
    const { values, failures } = await sweep(
      (cell) => {
        x.length = 0;
        cell.x *= 10;
        if (cell.x === 20) throw new Error("no");
        return cell.x;
      },
      { x },
    );
    expect(values.matrix.toFlat()).toEqual([10, undefined, 30]);
    expect(failures[0].cell).toEqual({ x: 2 });
  });
});

describe("before any work", () => {
  const x = [1];
  it.each([
    [[x], {}, "axes must be a record of lists, got an array"],
    [undefined, {}, "axes must be a record of lists, got undefined"],
    [{ x: "abc" }, {}, 'axis x must be a list, not text, got "abc"'],
    [{ x: 3 }, {}, "axis x must be a list of values, got 3"],
    [{ x: [1, 2, 1] }, {}, "axis x has the label 1 twice"],
    [{ x: range(1e6), y: range(1e6) }, {}, "the grid has 1,000,000,000,000 cells"],
    [{ x: range(1e15) }, {}, "the grid has 1,000,000,000,000,000 cells"],
    [{ x: Array(4000).keys(), y: Array(4000).keys() }, {}, "the grid has 16,000,000 cells"],
    [{ x: countFrom(0) }, {}, "axis x is endless"],
    [{ x: iterate((n) => n + 1, 0) }, {}, "axis x has more than 10,000,000 values"],
    [
      { x },
      null,
      "options must be a record such as { executor, store, signal, timeout, onProgress }, got null",
    ],
    [{ x }, { stor: 1 }, "an option must be one of executor, store"],
    [{ x }, { onProgress: true }, "onProgress must be a function, got true"],
    [{ x }, { signal: new AbortController() }, "signal must be an AbortSignal"],
    [{ x }, { timeout: 5 }, "timeout needs an executor"],
  ])("refuses bad input %#", async (axes, options, message) => {
    const calls = [];
    await expect(sweep((cell) => calls.push(cell), axes, options)).rejects.toThrow(
      `sweep: ${message}`,
    );
    expect(calls).toEqual([]);
  });
});

describe("failures", () => {
  it("are listed with what was thrown, and the rest go on", async () => {
    const error = new Error("rejected");
    const { values, failures, computed } = await sweep(
      ({ x }) => {
        if (x === 1) throw undefined;
        return x === 3 ? Promise.reject(error) : x;
      },
      { x: [1, 2, 3] },
    );
    expect(values.matrix.toFlat()).toEqual([undefined, 2, undefined]);
    expect(failures).toEqual([
      { cell: { x: 1 }, error: undefined },
      { cell: { x: 3 }, error },
    ]);
    expect(computed).toBe(1);
  });

  it("reject the sweep if no cell is left", async () => {
    const errors = [new Error("first"), new Error("second")];
    const error = await sweep(({ x }) => Promise.reject(errors[x]), { x: [0, 1] }).catch((e) => e);
    expect(error.message).toBe(
      "sweep: every cell failed (2 in all). The first, { x: 0 }, with: first",
    );
    expect(error.cause).toBe(errors[0]);
  });
});

describe("progress", () => {
  it("comes at the start and the end, and not for each cell", async () => {
    const seen = [];
    const fn = ({ x }) => (x === 5 ? JSON.parse("{") : x);
    await sweep(fn, { x: range(100_000) }, { onProgress: (now) => seen.push(now) });
    expect(seen[0]).toEqual({ total: 1e5, done: 0, computed: 0, cached: 0, failed: 0 });
    expect(seen.at(-1)).toEqual({ total: 1e5, done: 1e5, computed: 99_999, cached: 0, failed: 1 });
    expect(seen.length).toBeLessThan(1000);
  });

  it("comes while a later cell is waiting", async () => {
    let release = () => {};
    const reported = new Promise((resolve) => {
      release = resolve;
    });
    const onProgress = ({ done }) => done === 1 && release("released");
    const { values } = await sweep(({ x }) => x || reported, { x: [1, 0] }, { onProgress });
    expect(values.get({ x: 0 })).toBe("released");
  });

  it.each([
    () => {
      throw new Error("listener");
    },
    () => Promise.reject(new Error("listener")),
  ])("stops the sweep if its listener fails %#", async (onProgress) => {
    await expect(sweep(() => sleep(5), { x: range(1e4) }, { onProgress })).rejects.toThrow(
      "listener",
    );
  });
});

describe("a signal", () => {
  it("that is already aborted lets nothing start", async () => {
    const calls = [];
    const options = { signal: AbortSignal.abort("early"), onProgress: () => calls.push("report") };
    await expect(sweep(() => calls.push("cell"), { x: [1] }, options)).rejects.toBe("early");
    expect(calls).toEqual([]);
  });

  it("from a timer stops synchronous cells", async () => {
    const signal = AbortSignal.timeout(1);
    let calls = 0;
    const busy = () => {
      calls++;
      for (const end = performance.now() + 1; performance.now() < end; );
    };
    await expect(sweep(busy, { x: range(10_000) }, { signal })).rejects.toThrow("timeout");
    expect(calls).toBeLessThan(10_000);
  });

  it("does not wait for a cell that never settles", async () => {
    const signal = AbortSignal.timeout(5);
    await expect(sweep(() => new Promise(() => {}), { x: [1] }, { signal })).rejects.toThrow(
      "timeout",
    );
  });

  it("keeps no listener afterwards", async () => {
    const { signal } = new AbortController();
    await sweep(() => 1, { x: [1] }, { signal });
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });
});
