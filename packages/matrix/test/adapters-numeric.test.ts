import * as math from "mathjs";
import { MatrixTransposeView, Matrix as MlMatrix } from "ml-matrix";
import ndarray from "ndarray";
import { Tensor } from "onnxruntime-common";
import { describe, expect, test } from "vitest";
import { adapt, matrix } from "../src/index.ts";

const rows = () => [
  [1, 2],
  [3, 4],
];

describe.each([
  ["ml-matrix", () => new MlMatrix(rows())],
  ["a view of ml-matrix", () => new MatrixTransposeView(new MlMatrix(rows()).transpose())],
  ["typed rows", () => rows().map((row) => Int32Array.from(row))],
  ["a mathjs matrix of numbers", () => math.matrix(rows(), "dense", "number")],
  ["an ndarray", () => ndarray(Float32Array.of(1, 2, 3, 4), [2, 2])],
  ["a tensor", () => new Tensor("uint8", [1, 2, 3, 4], [2, 2])],
])("%s", (_name, make) => {
  test("refuses what it would store as NaN or 0, and stays as it was", () => {
    const m = adapt(make());
    for (const value of [[7, 8], Uint8Array.of(7, 8), {}, "red", undefined, null]) {
      expect(() => m.assign("0", value)).toThrow("must be a number or a matrix");
      expect(() =>
        m
          .transpose()
          .select("::-1")
          .assign([[0]], value),
      ).toThrow(TypeError);
    }
    for (const value of [[7, 8], {}, "red", matrix([7, 8])]) {
      expect(() => m.set(0, 0, value)).toThrow("set: a cell of numeric storage must be a number");
      expect(() => m.assign("0", matrix([7, value]))).toThrow("assign: a cell of numeric storage");
    }
    expect(m.toNested()).toEqual(rows());
  });

  test("takes numbers and matrices of them", () => {
    const m = adapt(make());
    m.assign("0", matrix([7, 8]));
    m.assign("1", 5);
    m.set(1, 1, 6);
    expect(m.toFlat()).toEqual([7, 8, 5, 6]);
  });
});

test.each([Float64Array, Uint8Array])("assign sees a %o behind someone's own set", (Kind) => {
  const cells = Kind.of(1, 2);
  const store = { length: 2, get: (i) => cells[i], set: (i, value) => (cells[i] = value) };
  const custom = { shape: [2], get: ([i]) => cells[i], set: ([i], value) => (cells[i] = value) };
  for (const source of [ndarray(store), custom]) {
    expect(() => adapt(source).assign(":", [7, 8])).toThrow("assign: a cell of numeric storage");
    expect([...cells]).toEqual([1, 2]);
  }
});

test("a typed array still converts numeric text, booleans, dates and missing cells", () => {
  const m = matrix(new Float64Array(4));
  m.assign(":3", matrix([true, new Date(9), undefined]));
  m.set(3, "2.5");
  expect(m.toFlat()).toEqual([1, 9, NaN, 2.5]);
});

test("a plain row beside a typed one still holds anything", () => {
  const mixed = [[1], Int8Array.of(2)];
  const m = adapt(mixed);
  m.assign("0", [7, 8]);
  expect(() => m.assign("1", [7, 8])).toThrow("must be a number");
  expect(mixed).toEqual([[[7, 8]], Int8Array.of(2)]);
});
