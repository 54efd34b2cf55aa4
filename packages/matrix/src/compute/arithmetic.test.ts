import { expect, test } from "vitest";
import { fromFunction, matrix, span, zeros } from "../index.ts";

const NUMERIC = "a number, a bigint or a boolean";

test("results are float64, whatever the operands", () => {
  const bytes = matrix(Uint8Array.of(200, 1));
  expect(bytes.add(bytes).toFlat()).toEqual([400, 2]);
  expect(bytes.sub(2).toFlat()).toEqual([198, -1]);
  const result = bytes.mul(1);
  result.set(0, 0.1);
  expect([result.get(0), bytes.get(0)]).toEqual([0.1, 200]);
});

test("bigints and booleans convert, as cells and as the operand", () => {
  expect(matrix(BigInt64Array.of(7n, -1n)).div(2n).toFlat()).toEqual([3.5, -0.5]);
  expect(matrix([true, false, 2n, 0.5]).add(true).toFlat()).toEqual([2, 1, 3, 1.5]);
});

test("division by zero, NaN and -0 follow IEEE 754", () => {
  expect(matrix([1, -1, 0, NaN]).div(0).toFlat()).toEqual([Infinity, -Infinity, NaN, NaN]);
  expect(matrix([0]).mul(-1).get(0)).toBe(-0);
});

test("no axes and empty axes broadcast", () => {
  expect(matrix([2], []).sub(3).get()).toBe(-1);
  expect(zeros([300, 0]).add(zeros([2, 1, 1])).shape).toEqual([2, 300, 0]);
});

test.each([
  ["1", '"1"'],
  [null, "null"],
  [undefined, "undefined"],
  [[1], "an array"],
  [new Date(0), "an object"],
])("%j is refused as a cell of either matrix, and as the operand", (bad, text) => {
  const m = matrix([1, 2, 3, 4, 5, bad], [2, 3]);
  expect(() => m.add(1)).toThrow(
    new TypeError(`add: the cell at [1, 2] must be ${NUMERIC}, got ${text}`),
  );
  expect(() => zeros([4, 2, 3]).mul(m)).toThrow(
    new TypeError(`mul: the other matrix's cell at [1, 2] must be ${NUMERIC}, got ${text}`),
  );
  expect(() => zeros([1]).div(bad)).toThrow(
    new TypeError(`div: other must be a number, a bigint, a boolean or a matrix, got ${text}`),
  );
});

test("a bad cell is named by its position in the view", () => {
  const m = fromFunction([3, 4], (row, column) => (row === 2 && column === 1 ? "x" : 0));
  expect(() => m.transpose().add(1)).toThrow("cell at [1, 2]");
  expect(() => m.select(span(null, null, -1), span(1, null, 2)).add(1)).toThrow("cell at [0, 0]");
  expect(() => m.select(2, 1).broadcastTo([2, 2]).add(1)).toThrow("cell at [0, 0]");
  expect(() => m.select(2, 1).add(1)).toThrow("cell at []");
});

test("shapes that do not fit are both named", () => {
  expect(() => zeros([2, 3]).sub(zeros([2]))).toThrow(
    new RangeError("sub: shapes [2, 3] and [2] do not broadcast together"),
  );
});
