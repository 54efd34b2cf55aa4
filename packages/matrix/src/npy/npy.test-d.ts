import { expectTypeOf, test } from "vitest";
import { type Matrix, matrix } from "../index.ts";
import { decodeNpy, encodeNpy } from "./index.ts";

test("a decoded matrix is usable with no cast", () => {
  const m = decodeNpy(Buffer.alloc(0));
  expectTypeOf(m).toEqualTypeOf<Matrix<number | bigint | boolean>>();
  expectTypeOf(m.sum()).toEqualTypeOf<number>();
  expectTypeOf(m.add(m).mean(0)).toEqualTypeOf<Matrix<number>>();
  expectTypeOf(m.map(Number)).toEqualTypeOf<Matrix<number>>();
  expectTypeOf(decodeNpy).toBeCallableWith(new ArrayBuffer(0));
  // @ts-expect-error: a path is not the file's contents
  decodeNpy("a.npy");
});

test("a matrix is encoded into a buffer that is not shared", () => {
  expectTypeOf(encodeNpy(matrix([true]))).toEqualTypeOf<Uint8Array<ArrayBuffer>>();
  // @ts-expect-error: an array is not a matrix
  encodeNpy([1, 2]);
});
