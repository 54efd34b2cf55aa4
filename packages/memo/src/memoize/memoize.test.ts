import { explain, recipe } from "@millrace/core";
import { afterEach, describe, expect, it, vi } from "vitest";
import { memoize } from "./memoize.ts";

const echo = (...args: unknown[]) => args;

/** A memoized function whose promises the test settles. */
function remote(options) {
  const calls = [];
  const f = memoize(
    (_: number) => new Promise((resolve, reject) => calls.push({ resolve, reject })),
    options,
  );
  return { f, calls };
}

afterEach(() => vi.useRealTimers());

describe.each([{}, { max: 100 }, { ttl: 3_600_000 }, { weak: true }])("with %o", (options) => {
  it("tells apart every list of arguments that a function can", () => {
    const f = memoize(echo, options);
    const lists = [[], [undefined], [1], ["1"], [1, undefined], [1, 2], [1, 3], [0], [-0], [NaN]];
    lists.push([0, 0], [0, -0], [0, 0, 0], [0, 0, -0], ["__proto__"], [{}], [{}], [1, 2, 3, 4, 5]);
    const results = lists.map((args) => f(...args));
    expect(results).toEqual(lists);
    for (const [index, args] of lists.entries()) expect(f(...args)).toBe(results[index]);
    expect(f.stats()).toEqual({ hits: 18, misses: 18, size: 18 });
  });

  it("remembers undefined, but not a throw", () => {
    const body = vi.fn().mockImplementationOnce(() => JSON.parse("{"));
    const f = memoize(body, options);
    expect(() => f(1)).toThrow(SyntaxError);
    expect([f.has(1), f(1), f(1), f.has(1)]).toEqual([false, undefined, undefined, true]);
    expect(body).toHaveBeenCalledTimes(2);
  });

  it("has a cache for each this", () => {
    const self = memoize(function (this: unknown, _: number) {
      return [this];
    }, options);
    const [a, b] = [{}, {}];
    for (const receiver of [undefined, a, b, null, 1, "1"]) {
      expect(self.call(receiver, 1)[0]).toBe(receiver);
      expect(self.call(receiver, 1)).toBe(self.call(receiver, 1));
    }
    expect(self.delete.call(a, 1)).toBe(true);
    expect([self.has.call(a, 1), self.has.call(b, 1), self.has(1)]).toEqual([false, true, true]);
    expect(self.stats()).toEqual({ hits: 12, misses: 6, size: 5 });
    self.clear();
    expect(self.has.call(b, 1)).toBe(false);
    expect(self.stats()).toEqual({ hits: 0, misses: 0, size: 0 });
  });

  it("shares a pending promise, and starts afresh once it rejects", async () => {
    const { f, calls } = remote(options);
    expect(f(1)).toBe(f(1));
    const retried = f(1).catch(() => {
      const promise = f(1);
      calls[1].resolve("second");
      return promise;
    });
    calls[0].reject(new Error("first"));
    expect(await retried).toBe("second");
    expect(await f(1)).toBe("second");
    expect(calls).toHaveLength(2);
  });

  it("is not refilled by a promise that was pending at clear", async () => {
    const { f, calls } = remote(options);
    const pending = f(1);
    f.clear();
    calls[0].resolve("value");
    expect(await pending).toBe("value");
    expect([f.has(1), f.stats().size]).toEqual([false, 0]);
  });

  it.each(["clear", "delete"])(
    "keeps a newer entry after %s and a late rejection",
    async (drop) => {
      const { f, calls } = remote(options);
      const old = f(1);
      f[drop](1);
      const newer = f(1);
      calls[0].reject(new Error("late"));
      await expect(old).rejects.toThrow("late");
      expect(f(1)).toBe(newer);
    },
  );

  it("names a cycle, and stays usable", () => {
    const next = { a: "b", b: "c", c: "b" };
    const walk = memoize(function follow(at: string) {
      return next[at] ? walk(next[at]) : at;
    }, options);
    expect(() => walk("a")).toThrow(
      'memoize: a call needs its own result, in the cycle follow("b") → follow("c") → follow("b")',
    );
    next.c = "d";
    expect(walk("a")).toBe("d");
  });
});

it.each([{}, { max: 9 }])("counts more arguments than are declared, with %o", (options) => {
  const f = memoize((first: unknown, ...rest: unknown[]) => [first, ...rest], options);
  const lists = [[0], [-0], [0, 1], [undefined], []];
  const results = lists.map((args) => f(...args));
  for (const [index, args] of lists.entries()) expect(f(...args)).toBe(results[index]);
  expect(f.call({}, 0)).not.toBe(results[0]);
  expect(f.stats()).toEqual({ hits: 5, misses: 6, size: 6 });
});

it("finds a long cycle deep in a recursion, and shortens its name", () => {
  const f = memoize((n: number): number => f(n < 200 ? n + 1 : 100));
  expect(() => f(0)).toThrow(/cycle fn\(100\) → .* → … 94 more → .* → fn\(200\) → fn\(100\)$/);
  expect(f.stats().misses).toBe(201);
});

it("rejects an async call that reads itself before it awaits", async () => {
  const f = memoize(async (n: number): Promise<number> => await f(n));
  await expect(f(1)).rejects.toThrow("cycle fn(1) → fn(1)");
  expect(f.has(1)).toBe(false);
});

it("sees no false cycle after a stack overflow", () => {
  const depth = memoize((n: number): number => (n === 0 ? 0 : depth(n - 1) + 1));
  expect(() => depth(50_000)).toThrow(RangeError);
  for (let n = 0; n <= 50_000; n += 500) expect(depth(n)).toBe(n);
});

it.each([echo, String])("evicts the least recently used, not counting has as a use", (fn) => {
  const f = memoize(fn, { max: 2 });
  for (const key of "abac") f(key);
  expect([f.has("c"), f.has("b"), f.has("a")]).toEqual([true, false, true]);
  f("d");
  expect([f.has("a"), f.has("c")]).toEqual([false, true]);
});

it("counts ttl from when a promise fulfils, and sets no timer", async () => {
  vi.useFakeTimers();
  const { f, calls } = remote({ ttl: 100 });
  const slow = f(1);
  vi.advanceTimersByTime(500);
  calls[0].resolve("value");
  await slow;
  vi.advanceTimersByTime(99);
  expect(f(1)).toBe(slow);
  expect(vi.getTimerCount()).toBe(0);
  vi.advanceTimersByTime(1);
  expect(f(1)).not.toBe(slow);
});

it("gives key the arguments and this, in has and delete too", () => {
  const key = vi.fn((id: number, _note: string) => id);
  const f = memoize((id: number, note: string) => `${id} ${note}`, { key });
  expect([f(1, "a"), f(1, "b"), f.has(1, "c"), f.delete(1, "d")]).toEqual([
    "1 a",
    "1 a",
    true,
    true,
  ]);
  f.call(Math, 1, "a");
  expect(key.mock.contexts.at(-1)).toBe(Math);
});

it("keeps the name and length, and has a recipe", () => {
  const f = memoize(Math.pow, { max: 2 });
  expect([f.name, f.length]).toEqual(["pow", 2]);
  expect(recipe(f)).toEqual({ op: "memoize", args: [Math.pow, { max: 2 }] });
  expect(explain(memoize(Math.pow))).toBe("memoize(pow)");
});

it.each([
  [{ max: 0.5 }, RangeError, "max must be a whole number of 1 or more, got 0.5"],
  [{ max: 0 }, RangeError, "max must be a whole number of 1 or more, got 0"],
  [{ ttl: NaN }, RangeError, "ttl must be a number of milliseconds above 0, got NaN"],
  [{ ttl: "1h" }, TypeError, 'ttl must be a number of milliseconds above 0, got "1h"'],
  [{ key: "id" }, TypeError, 'key must be a function, got "id"'],
  [{ weak: 1 }, TypeError, "weak must be true or false, got 1"],
  [{ maxAge: 1 }, TypeError, 'an option must be max, ttl, key or weak, got "maxAge"'],
  [String, TypeError, "options must be an object such as { max, ttl, key, weak }, got a function"],
])("refuses the options %o when it is built", (options, Kind, message) => {
  expect(() => memoize(echo, options)).toThrow(new Kind(`memoize: ${message}`));
});

it("refuses anything but a function", () => {
  expect(() => memoize(3)).toThrow(new TypeError("memoize: fn must be a function, got 3"));
});
