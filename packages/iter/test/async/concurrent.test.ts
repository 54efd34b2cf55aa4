import { getEventListeners } from "node:events";
import { pipe } from "@millrace/core";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { batch, buffer, forEach, map, merge, take, toArray } from "../../src/async/index.ts";
import { range } from "../../src/index.ts";
import { DONE, deferred, drain, forbidUnhandledRejections, never, probe, tick } from "./support.ts";

forbidUnhandledRejections();

/** A function whose calls stay pending until the test settles them. */
function gated() {
  const calls = [];
  const fn = () => calls[calls.push(deferred()) - 1].promise;
  return { calls, fn };
}

describe("map", () => {
  test.each([
    [undefined, ["a", "b", "c"]],
    [false, ["c", "a", "b"]],
  ])("with ordered: %s", async (ordered, expected) => {
    const { calls, fn } = gated();
    const result = pipe(range(3), map(fn, { concurrency: Infinity, ordered }), toArray());
    for (const i of [2, 0, 1]) calls[i].resolve("abc"[i]);
    expect(await result).toEqual(expected);
  });

  test("a slow first item or an idle consumer holds the source back", async () => {
    const source = probe(range(Infinity));
    const { calls, fn } = gated();
    const first = map(fn, { concurrency: 3 })(source)[Symbol.asyncIterator]().next();
    await tick();
    for (const call of calls.slice(1)) call.resolve();
    await tick();
    calls[0].resolve();
    await first;
    await tick();
    expect([source.pulls, calls.length]).toEqual([3, 3]);
  });

  test("a result does not wait for the source's next item", async () => {
    const source = probe([1, 2], { wait: (i) => i > 0 && never() });
    expect(await pipe(source, map(String, { concurrency: 4 }), take(1), toArray())).toEqual(["1"]);
    expect(source.closes).toBe(1);
  });

  test("after a break nothing new starts, and late failures are handled", async () => {
    const { calls, fn } = gated();
    const result = pipe(range(Infinity), map(fn, { concurrency: 3 }), take(1), toArray());
    calls[0].resolve();
    await result;
    for (const call of calls) call.reject(new Error("late"));
    await tick();
    expect(calls).toHaveLength(3);
  });

  test("a failure stops new calls at once, and is reported in its turn", async () => {
    const source = probe(range(Infinity));
    const { calls, fn } = gated();
    const result = drain(map(fn, { concurrency: 3 })(source));
    await tick();
    calls[1].reject(new Error("second"));
    calls[2].reject(new Error("third"));
    await tick();
    expect(source.closes).toBe(1);
    calls[0].resolve("a");
    expect(await result).toEqual({ items: ["a"], error: "second" });
    expect([calls.length, source.closes]).toEqual([3, 1]);
  });

  test("aborting releases the consumer while the source is stuck", async () => {
    const controller = new AbortController();
    const source = probe([1], { wait: never });
    const result = drain(map(String, { signal: controller.signal })(source));
    await tick();
    controller.abort(new Error("stop"));
    expect(await Promise.race([result, tick()])).toEqual({ items: [], error: "stop" });
    expect(source.closes).toBe(1);
  });

  test("aborting between requests closes the source, and fails the next one", async () => {
    const controller = new AbortController();
    const source = probe([1, 2]);
    const iterator = map(String, { signal: controller.signal })(source)[Symbol.asyncIterator]();
    await iterator.next();
    controller.abort();
    expect(source.closes).toBe(1);
    await expect(iterator.next()).rejects.toBe(controller.signal.reason);
    expect(await iterator.next()).toEqual(DONE);
  });

  test("a signal that is already aborted lets nothing be read", async () => {
    const source = probe([1]);
    const signal = AbortSignal.abort(new Error("stop"));
    expect(await drain(map(String, { signal })(source))).toEqual({ items: [], error: "stop" });
    expect(source).toMatchObject({ pulls: 0, closes: 1 });
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });
});

test("buffer reads exactly its size ahead", async () => {
  const source = probe(range(Infinity));
  const iterator = buffer(3)(source)[Symbol.asyncIterator]();
  for (const pulls of [4, 5]) {
    await iterator.next();
    await tick();
    expect(source.pulls).toBe(pulls);
  }
});

describe("merge", () => {
  test("ready sources take turns, and no sources give nothing", async () => {
    const items = await pipe(merge(range(Infinity), probe("ab")), take(20), toArray());
    expect(items).toContain(9);
    expect(await toArray()(merge([1, 2, 3], "a"))).toEqual([1, "a", 2, 3]);
    expect(await toArray()(merge())).toEqual([]);
  });

  test("an endless sync source does not starve an async one", async () => {
    expect(await pipe(merge(range(Infinity), probe("a")), take(200), toArray())).toContain("a");
  });

  test("a source that cannot be opened closes the others", async () => {
    const other = probe([1], { wait: never });
    const locked = new ReadableStream();
    locked.getReader();
    await expect(toArray()(merge(other, locked))).rejects.toThrow("locked");
    expect(other.closes).toBe(1);
  });

  test("memory stays flat beside an idle source", async () => {
    const heaps = [];
    const measure = (n) => {
      if (n !== 50_000 && n !== 299_999) return;
      globalThis.gc();
      heaps.push(process.memoryUsage().heapUsed);
    };
    const idle = probe([], { wait: () => gate.promise });
    const gate = deferred();
    await pipe(merge(probe(range(Infinity)), idle), take(300_000), forEach(measure));
    expect(heaps[1] - heaps[0]).toBeLessThan(2_000_000);
    expect(idle).toMatchObject({ pulls: 1, closes: 1 });
  });
});

describe("batch", () => {
  beforeEach(() => vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"], now: 0 }));
  afterEach(() => vi.useRealTimers());

  const arriving = (times) =>
    probe(times, {
      wait: (i) => new Promise((r) => setTimeout(r, (times[i] ?? 999) - Date.now())),
    });

  test("goes out when full, or when its first item is old enough", async () => {
    const seen = [];
    const source = arriving([10, 20, 30, 100, 140, 160, 990]);
    const note = (items) => seen.push([Date.now(), items]);
    const done = pipe(source, batch({ size: 3, ms: 50 }), forEach(note));
    await vi.advanceTimersByTimeAsync(999);
    await done;
    expect(seen).toEqual([
      [30, [10, 20, 30]],
      [150, [100, 140]],
      [210, [160]],
      [999, [990]],
    ]);
    expect(vi.getTimerCount()).toBe(0);
  });

  test("leaves no timer after an exit", async () => {
    const source = probe([1, 2], { wait: (i) => i > 0 && never() });
    const iterator = batch({ ms: 50 })(source)[Symbol.asyncIterator]();
    iterator.next();
    await tick();
    expect(vi.getTimerCount()).toBe(1);
    await iterator.return();
    expect(vi.getTimerCount()).toBe(0);
  });

  test("gives up what it holds before the source's error", async () => {
    const result = await drain(batch({ size: 5, ms: 50 })(probe([1, 2, 3], { failAt: 2 })));
    expect(result).toEqual({ items: [[1, 2]], error: "source failed" });
  });
});
