import { expect, test } from "vitest";
import { fromFunction, labelled, outer } from "../src/index.ts";

test("a pair and a number index a 3-d matrix, for writes too", () => {
  const m = fromFunction([2, 3, 4], (a, b, c) => 100 * a + 10 * b + c);
  const pair = [1, 2];
  expect(m.get(pair, 3)).toBe(123);
  m.set(pair, 3, -1);
  expect(m.get(1, 2, 3)).toBe(-1);
});

test("a function evaluated over two axes gives a labelled surface", () => {
  const axes = { x: [-1, 0, 1], y: [1, 2] };
  const bowl = (x: number, y: number) => x ** 2 + (y - 2) ** 2;
  const surface = labelled(outer(bowl, axes.x, axes.y), axes);
  expect(surface.get({ x: -1, y: 1 })).toBe(2);
  expect(surface.argminLabels()).toEqual({ x: 0, y: 2 });
});
