import { expectTypeOf, test } from "vitest";
import { fromFunction, type Matrix, matrix, span } from "../index.ts";

test("the type of a cell comes from the data or the function", () => {
  expectTypeOf(matrix([1, 2])).toEqualTypeOf<Matrix<number>>();
  expectTypeOf(matrix(new Float32Array(2), [2])).toEqualTypeOf<Matrix<number>>();
  expectTypeOf(matrix(new BigInt64Array(2))).toEqualTypeOf<Matrix<bigint>>();
  expectTypeOf(fromFunction([2, 2], (a, b) => `${a + b}`)).toEqualTypeOf<Matrix<string>>();
  // @ts-expect-error text is not storage
  matrix("ab");
});

test("views and outputs keep the type of a cell", () => {
  const m = matrix(["a"], [1, 1, 1]);
  expectTypeOf(m.get([0, 0] as const, 0)).toEqualTypeOf<string>();
  expectTypeOf(m.select(0, span()).copy()).toEqualTypeOf<Matrix<string>>();
  expectTypeOf(m.toFlat()).toEqualTypeOf<string[]>();
  expectTypeOf([...m]).toEqualTypeOf<string[]>();
  expectTypeOf([...m.entries()]).toEqualTypeOf<[position: number[], value: string][]>();
  expectTypeOf(m).toExtend<Matrix<unknown>>();
});

test("positions are numbers, and the value is a cell", () => {
  const m = matrix(["a"], [1, 1]);
  m.set([0], 0, "b");
  // @ts-expect-error the value is missing
  m.set(0, 0);
  // @ts-expect-error a span is not a position
  m.get(span(), 0);
  // @ts-expect-error the shape is read-only
  m.shape[0] = 2;
});
