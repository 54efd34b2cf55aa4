import { expect, test } from "vitest";
import { fromFunction, matrix, span } from "../index.ts";

const grid = fromFunction([3, 4], (row, column) => 10 * row + column);

test("a view of a view composes offsets and steps", () => {
  const view = grid.select(span(null, null, -1), span(1)).select(span(1), span(null, null, -2));
  expect(view.toNested()).toEqual([
    [13, 11],
    [3, 1],
  ]);
});

test("an integer for every axis gives a matrix with no axes", () => {
  const cell = grid.select(1, -1);
  expect([cell.shape, cell.get()]).toEqual([[], 13]);
});

test("bounds and steps of any size are clipped", () => {
  const m = matrix([0, 1, 2]);
  expect(m.select(span(-Infinity, Infinity)).toFlat()).toEqual([0, 1, 2]);
  expect(m.select(span(1, 1e300, 2 ** 40)).toFlat()).toEqual([1]);
  expect(m.select(span(1e300, null, -1e300)).toFlat()).toEqual([2]);
});

test.each([
  [() => grid.select(0, 4), "select: position 4 is out of range for axis 1 of size 4"],
  [() => grid.select(NaN), "select: the position on axis 0 of size 3 must be an integer, got NaN"],
  [() => grid.select(0, 0, 0), "shape [3, 4] takes at most one index item for each axis, got 3"],
  [() => grid.select(undefined), "axis 0 of size 3 must be an integer or a span, got undefined"],
  [() => span(0, 1, 0), "span: step must be an integer other than 0, got 0"],
  [() => span(0.5), "span: start must be an integer, got 0.5"],
  [() => span(0, "2"), 'span: stop must be an integer, got "2"'],
])("a bad index is refused (%#)", (call, message) => {
  expect(call).toThrow(message);
});
