import { expect, test } from "vitest";
import { fromFunction } from "../src/index.ts";

test("a pair and a number index a 3-d matrix, for writes too", () => {
  const m = fromFunction([2, 3, 4], (a, b, c) => 100 * a + 10 * b + c);
  const pair = [1, 2];
  expect(m.get(pair, 3)).toBe(123);
  m.set(pair, 3, -1);
  expect(m.get(1, 2, 3)).toBe(-1);
});
