import { expect, it } from "vitest";
import { byValue, lazy, memoize } from "../src/index.ts";

it("computes only if needed, then remembers", () => {
  const loaded: string[] = [];
  const load = (name: string) => loaded.push(name);
  lazy(load, "unused");
  const used = lazy(load, "used");
  expect([used(), used()]).toEqual([1, 1]);
  expect(loaded).toEqual(["used"]);
});

it.each([{}, { max: 3 }])("runs Fibonacci of 70 in 71 steps, with %o", (options) => {
  let runs = 0;
  const fib = memoize((n: number): number => {
    runs++;
    return n < 2 ? n : fib(n - 1) + fib(n - 2);
  }, options);
  expect(fib(70)).toBe(190392490709135);
  expect(runs).toBe(71);
});

it("memoizes object arguments, with a bound", () => {
  const area = memoize((box: { w: number; h: number }) => box.w * box.h, { key: byValue, max: 1 });
  expect([area({ w: 2, h: 3 }), area({ h: 3, w: 2 }), area({ w: 1, h: 1 })]).toEqual([6, 6, 1]);
  expect(area.stats()).toEqual({ hits: 1, misses: 2, size: 1 });
});
