import { expectTypeOf, test } from "vitest";
import { ellipsis, type IndexItem, type Matrix, matrix, newAxis, span } from "../index.ts";

const m = matrix(["a"], [1, 1]);

test("select takes every kind of item, and keeps the type of a cell", () => {
  expectTypeOf(m.select(0, span(), ellipsis, newAxis, "::-1")).toEqualTypeOf<Matrix<string>>();
  m.select([0], [[0]] as const, [true], [[false]], [0n], []);
  m.select(new Int32Array(1), new BigInt64Array(1), [new Uint8Array(1)]);
  m.select(matrix([0]), matrix([0n]), m.map(Boolean));
});

test("an index kept in a variable needs no annotation", () => {
  const index = [ellipsis, 0, newAxis, span(1), [0]];
  expectTypeOf(index).toExtend<IndexItem[]>();
  m.assign(index, m.select(...index));
});

test("other values are not items", () => {
  // @ts-expect-error a new axis is `newAxis`
  m.select(null);
  // @ts-expect-error a mask is an array or a matrix
  m.select(true);
  // @ts-expect-error an array holds positions or booleans, not both
  m.select([0, true]);
  // @ts-expect-error nor does it hold spans
  m.select([span()]);
  // @ts-expect-error text in a matrix is no position
  m.select(m);
});

test("assign takes a list or a lone item, and a cell or a matrix of cells", () => {
  expectTypeOf(m.assign([span(), [0]], "b")).toBeVoid();
  m.assign("0, :", m);
  m.assign(m.map(Boolean), "b");
  m.assign(new Int32Array(1), "b");
  // @ts-expect-error a mask in an array belongs inside the list of items
  m.assign([true], "b");
  // @ts-expect-error an array is not broadcast
  m.assign(0, ["b"]);
  // @ts-expect-error the cells are text
  m.assign(0, matrix([1]));
});
