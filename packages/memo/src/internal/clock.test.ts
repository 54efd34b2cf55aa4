import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { memoize } from "../memoize/memoize.ts";

const HOUR = 3_600_000;
let wall = 0;
let monotonic = 0;

beforeEach(() => {
  [wall, monotonic] = [1000 * HOUR, 0];
  vi.spyOn(Date, "now").mockImplementation(() => wall);
  vi.spyOn(performance, "now").mockImplementation(() => monotonic);
});
afterEach(() => vi.restoreAllMocks());

it.each([
  ["set back an hour", 20, 30 - HOUR, 30, false],
  ["set back under fake timers that control only Date", 20, 30 - HOUR, 0, false],
  ["set back by less than has passed", HOUR, HOUR / 2, HOUR, false],
  ["set back a moment", HOUR, -5, 10, true],
  ["moved on while the machine was suspended", HOUR, HOUR, 1, false],
  ["frozen by fake timers", 20, 0, HOUR, true],
  ["advanced by fake timers in a slow test", 20, 19, 200, true],
])("ttl with the clock %s", (_, ttl, byWall, byMonotonic, kept) => {
  const f = memoize(() => ({}), { ttl });
  const first = f();
  wall += byWall;
  monotonic += byMonotonic;
  expect(f.has()).toBe(kept);
  expect(f() === first).toBe(kept);
});

it("does not count the real time for which fake timers stood still before a call", () => {
  const f = memoize(() => 1, { ttl: 20 });
  monotonic += HOUR;
  f();
  wall += 19;
  expect(f.has()).toBe(true);
});

it("gives a full ttl to what is stored after the clock was set back", () => {
  const f = memoize((n: number) => [n], { ttl: 20 });
  f(1);
  wall -= HOUR;
  f(2);
  wall += 19;
  expect([f.stats().size, f.has(2)]).toEqual([1, true]);
  wall += 1;
  expect(f.has(2)).toBe(false);
});
