import { expect, test, vi } from "vitest";
import { matrix, zeros } from "../index.ts";

test("fn gets each cell alone, in the view's row-major order", () => {
  const fn = vi.fn((x) => `#${x}`);
  const result = matrix([1, 2, 3, 4, 5, 6], [2, 3]).transpose().map(fn);
  expect(fn.mock.calls).toEqual([[1], [4], [2], [5], [3], [6]]);
  expect(result.toNested()).toEqual([
    ["#1", "#4"],
    ["#2", "#5"],
    ["#3", "#6"],
  ]);
});

test("results do not wrap around, and an array stays one cell", () => {
  expect(
    matrix(Uint8Array.of(200))
      .map((x) => 2 * x)
      .toFlat(),
  ).toEqual([400]);
  expect(
    matrix([1, 2])
      .map((x) => [x, x])
      .get(1),
  ).toEqual([2, 2]);
});

test("each cell of a broadcast view gets a writable result of its own", () => {
  const source = matrix([1]);
  const result = source.broadcastTo([2]).map((x) => x);
  result.set(0, 9);
  expect([result.toFlat(), source.toFlat()]).toEqual([[9, 1], [1]]);
});

test("no axes are one cell, and an empty axis is none", () => {
  expect(
    matrix([2], [])
      .map((x) => -x)
      .get(),
  ).toBe(-2);
  expect(zeros([2, 0]).map(() => expect.unreachable()).shape).toEqual([2, 0]);
});

test("fn must be a function, even with no cells to call it on", () => {
  expect(() => zeros([0]).map(3)).toThrow(new TypeError("map: fn must be a function, got 3"));
});
