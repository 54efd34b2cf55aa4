import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { fromFunction, matrix, span } from "../index.ts";

test.each([
  Array,
  Float64Array,
  Float32Array,
  Int32Array,
  Int16Array,
  Int8Array,
  Uint32Array,
  Uint16Array,
  Uint8Array,
  Uint8ClampedArray,
  BigInt64Array,
  BigUint64Array,
  Buffer,
  runInNewContext("Int16Array"),
])("a matrix shares its data both ways, and a copy does not (%#)", (Kind) => {
  const cell = Kind.name.startsWith("Big") ? BigInt : Number;
  const data = Kind.from([1, 2, 3, 4].map(cell));
  const m = matrix(data, [2, 2]);
  const copy = m.select(span(null, null, -1)).copy();
  m.set(0, 1, cell(8));
  data[2] = cell(9);
  expect([data[1], m.get(1, 0)]).toEqual([8, 9].map(cell));
  expect(copy.toFlat()).toEqual([3, 4, 1, 2].map(cell));
});

test("a copy keeps the kind of typed array", () => {
  const copy = matrix(new Uint8ClampedArray(1)).copy();
  copy.set(0, 300);
  expect(copy.get(0)).toBe(255);
});

test("a frozen array gives read-only views, and writable copies", () => {
  const m = matrix(Object.freeze([1, 2]));
  expect(() => m.set(0, 5)).toThrow("set: this matrix is read-only");
  expect(() => m.select(0).set(5)).toThrow("set: this matrix is read-only");
  const copy = m.copy();
  copy.set(0, 5);
  expect(copy.toFlat()).toEqual([5, 2]);
});

test("the shape cannot be changed from outside", () => {
  const shape = [1, 2];
  const m = matrix([1, 2], shape);
  shape.reverse();
  expect(() => m.shape.reverse()).toThrow(TypeError);
  expect(m.shape).toEqual([1, 2]);
});

test("fromFunction passes each position once, in row-major order", () => {
  const calls = [];
  fromFunction([2, 2], (...position) => calls.push(position));
  expect(calls).toEqual([
    [0, 0],
    [0, 1],
    [1, 0],
    [1, 1],
  ]);
  expect(fromFunction([], () => "only").get()).toBe("only");
  expect(fromFunction([3, 0], () => expect.unreachable()).shape).toEqual([3, 0]);
});

test.each([
  [() => matrix("ab"), 'matrix: data must be an array or a typed array, got "ab"'],
  [() => matrix(null), "matrix: data must be an array or a typed array, got null"],
  [() => matrix(new DataView(new ArrayBuffer(1))), "an array or a typed array, got an object"],
  [() => matrix([1, 2, 3], [2, 2]), "matrix: shape [2, 2] needs data of length 4, got 3"],
  [() => matrix([1], 1), "matrix: shape must be an array of sizes, got 1"],
  [() => matrix([1], [1, -1]), "the size of axis 1 must be a whole number of 0 or more, got -1"],
  [() => matrix([1], [0.5, 2]), "the size of axis 0 must be a whole number of 0 or more, got 0.5"],
  [() => matrix([1], Array(33).fill(1)), "matrix: a matrix has at most 32 axes, got 33"],
  [() => matrix([], [0, 2 ** 31]), "too large; the limit is 2147483647 cells"],
  [() => fromFunction([1e5, 1e4], () => 0), "the limit is 100000000"],
  [() => fromFunction([1], 3), "fromFunction: fn must be a function, got 3"],
])("bad input is refused (%#)", (call, message) => {
  expect(call).toThrow(message);
});
