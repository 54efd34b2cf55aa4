import { expect, test } from "vitest";
import { ellipsis, fromFunction, matrix, newAxis, span, zeros } from "../index.ts";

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

test("a reversed axis has the right length", () => {
  const m = matrix([0, 1, 2, 3, 4]);
  expect(["::-1", "::-2", "3:0:-2", "0:3:-1"].map((text) => m.select(text).toFlat())).toEqual([
    [4, 3, 2, 1, 0],
    [4, 2, 0],
    [3, 1],
    [],
  ]);
});

test("text mixes with other items", () => {
  const m = fromFunction([2, 3, 4], (a, b, c) => 100 * a + 10 * b + c);
  expect(m.select("1, ::-2", [0, 3], newAxis).toNested()).toEqual([
    [[120], [100]],
    [[123], [103]],
  ]);
  expect(m.select("[0, 1], 2", span(3)).toNested()).toEqual([[23], [123]]);
});

test.each([
  [[2, -3]],
  [[2n, -3n]],
  [Int8Array.of(2, -3)],
  [BigInt64Array.of(2n, 0n)],
  [matrix(Float64Array.of(0, 1, 2)).select("::-2")],
])("positions may come in any array or matrix (%#)", (positions) => {
  expect(grid.select(positions, 1).toFlat()).toEqual([21, 1]);
});

test("bytes are positions, not a mask, and rows may be typed", () => {
  expect(grid.select(Uint8Array.of(1, 0, 1), 0).toFlat()).toEqual([10, 0, 10]);
  expect(grid.select([Uint8Array.of(1), Uint8Array.of(2)], 0).toNested()).toEqual([[10], [20]]);
});

test("a mask follows the strides of both matrices", () => {
  const odd = grid.map((x) => x % 2 === 1).transpose();
  expect(grid.select("::-1").transpose().select(odd).toFlat()).toEqual([21, 11, 1, 23, 13, 3]);
});

test("a mask with no axes adds one, of size 1 or 0", () => {
  expect(grid.select(matrix([true], [])).shape).toEqual([1, 3, 4]);
  expect(grid.select(ellipsis, matrix([false], [])).shape).toEqual([3, 4, 0]);
});

test("a matrix with no cells is a mask only if it could be one", () => {
  const empty = zeros([0, 3]);
  const mask = empty.map((x) => x > 0);
  expect(empty.select(mask).shape).toEqual([0]);
  expect(zeros([2, 0, 3]).select(ellipsis, mask).shape).toEqual([2, 0]);
  expect(empty.select(empty).shape).toEqual([0, 3, 3]);
  expect(grid.select(matrix([], [0, 3])).shape).toEqual([0, 3, 4]);
  expect(grid.select([]).shape).toEqual([0, 4]);
});

test("a copy is writable and keeps the kind of storage", () => {
  const picked = matrix(Uint8Array.of(1, 2)).broadcastTo([2, 2]).select([1], [1]);
  picked.set(0, 7);
  expect(picked.toStrided().data).toEqual(Uint8Array.of(7));
});

const cycle = [];
cycle.push(cycle);
const repeated = (shape) => matrix([0], []).broadcastTo(shape);

test.each([
  [[[0, 3]], RangeError, "select: position 3 is out of range for axis 0 of size 3"],
  [["..., [0, -5]"], RangeError, "position -5 is out of range for axis 1 of size 4"],
  [[[2 ** 32]], RangeError, "position 4294967296 is out of range for axis 0 of size 3"],
  [[0, [0.5]], RangeError, "the position on axis 1 of size 4 must be an integer, got 0.5"],
  [[[0, true]], TypeError, "the position on axis 0 of size 3 must be an integer, got true"],
  [[[], ["1"]], TypeError, 'the position on axis 1 of size 4 must be an integer, got "1"'],
  [[[true, 0, 1]], TypeError, "cell 1 of the mask on axis 0 must be a boolean like the first"],
  [[0, [true]], RangeError, "[1] does not fit shape [3, 4]: it has size 1 for axis 1 of size 4"],
  [["[0, 1], [0, 1, 2]"], RangeError, "shapes [2] and [3] do not broadcast together"],
  [["[[0, 1], [0]]"], RangeError, "ragged: [1] is a row of length 1"],
  [[ellipsis, "..."], RangeError, "an index can have only one ellipsis"],
  [[0, null], TypeError, "index item 1 must be"],
  [[true], TypeError, "index item 0 must be"],
  [[cycle], RangeError, "the row at [0] contains itself"],
  [["None,".repeat(31)], RangeError, "at most 32 axes, got 33"],
  [[repeated(Array(32).fill(1))], RangeError, "at most 32 axes, got 33"],
  [[repeated([50_000, 1]), repeated([50_000])], RangeError, "[50000, 50000] is too large"],
  [[repeated([40_000, 1]), repeated([40_000])], RangeError, "the limit is 100000000"],
])("an index that NumPy or the limits forbid is refused (%#)", (index, kind, message) => {
  expect(() => grid.select(...index)).toThrow(kind);
  expect(() => grid.select(...index)).toThrow(message);
});

test.each([
  [() => grid.select(0, 4), "select: position 4 is out of range for axis 1 of size 4"],
  [() => grid.select(NaN), "select: the position on axis 0 of size 3 must be an integer, got NaN"],
  [
    () => grid.select(0, 0, 0),
    "too many index items for shape [3, 4]: they cover 3 axes, and it has 2",
  ],
  [() => grid.select(undefined), "select: index item 0 must be an integer, a span, text, or"],
  [() => span(0, 1, 0), "span: step must be an integer other than 0, got 0"],
  [() => span(0.5), "span: start must be an integer, got 0.5"],
  [() => span(0, "2"), 'span: stop must be an integer, got "2"'],
])("a bad index is refused (%#)", (call, message) => {
  expect(call).toThrow(message);
});
