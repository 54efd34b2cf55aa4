import { expect, test } from "vitest";
import { describeProgress } from "./status.ts";

test("reckons the time left from the cells that ran, not from the cached ones", () => {
  const progress = { total: 2000, done: 1010, computed: 8, cached: 1000, failed: 2 };
  expect(describeProgress(progress, 1000)).toBe(
    "1,010/2,000 (50%), 1m 39s left, 2 failed, 1,000 cached",
  );
  expect(describeProgress(progress, 60_000)).toContain("1h 39m left");
});

test("promises no time before a cell has run", () => {
  const progress = { total: 4, done: 1, computed: 0, cached: 1, failed: 0 };
  expect(describeProgress(progress, 1000)).toBe("1/4 (25%), 1 cached");
});
