import { expectTypeOf, test } from "vitest";
import { type Matrix, matrix } from "../index.ts";

const numbers = matrix([1, 2]);
const words = matrix(["a", "b"]);

test("map and zipWith infer their cells", () => {
  expectTypeOf(words.map((word) => word.length > 1)).toEqualTypeOf<Matrix<boolean>>();
  expectTypeOf(words.zipWith(numbers, (word, n) => word.repeat(n))).toEqualTypeOf<Matrix<string>>();
  words.zipWith([1, 2], (_, other) => expectTypeOf(other).toEqualTypeOf<number[]>());
  // @ts-expect-error: fn gets no position
  numbers.map((x: number, position: number[]) => x + position.length);
});

test("arithmetic takes numbers, bigints and booleans, and gives numbers", () => {
  expectTypeOf(matrix([1n]).add(matrix([true]))).toEqualTypeOf<Matrix<number>>();
  expectTypeOf(numbers.div(2n)).toEqualTypeOf<Matrix<number>>();
  // @ts-expect-error: text cells
  words.add(1);
  // @ts-expect-error: text cells in the other matrix
  numbers.mul(words);
  // @ts-expect-error: only a matrix broadcasts
  numbers.sub([1, 2]);
});

test("a reduction gives a number, or a matrix along an axis", () => {
  expectTypeOf(matrix([true]).sum()).toEqualTypeOf<number>();
  expectTypeOf(matrix(BigInt64Array.of(1n)).argmax(0)).toEqualTypeOf<Matrix<number>>();
  // @ts-expect-error: text cells
  words.max();
  // @ts-expect-error: a cell may be missing
  matrix([1, undefined]).mean();
});
