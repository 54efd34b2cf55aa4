import * as math from "mathjs";
import { Matrix as MlMatrix } from "ml-matrix";
import ndarray from "ndarray";
import { Tensor } from "onnxruntime-common";
import { expectTypeOf, test } from "vitest";
import { adapt, fromNested, type Matrix, matrix } from "../src/index.ts";

test("nested arrays give the type of their innermost items", () => {
  expectTypeOf(adapt([[[1], [2]]])).toEqualTypeOf<Matrix<number>>();
  expectTypeOf(adapt([["a"]])).toEqualTypeOf<Matrix<string>>();
  expectTypeOf(adapt([[true, false]])).toEqualTypeOf<Matrix<boolean>>();
  expectTypeOf(adapt([[1, null]])).toEqualTypeOf<Matrix<number | null>>();
  expectTypeOf(adapt([[{ id: 1 }]])).toEqualTypeOf<Matrix<{ id: number }>>();
  expectTypeOf(adapt([new Float32Array(1)])).toEqualTypeOf<Matrix<number>>();
  expectTypeOf(adapt(new BigInt64Array(1))).toEqualTypeOf<Matrix<bigint>>();
  expectTypeOf(adapt([[1, 2]] as const)).toEqualTypeOf<Matrix<1 | 2>>();
  expectTypeOf(fromNested([[1], [2]])).toEqualTypeOf<Matrix<number>>();
  expectTypeOf(fromNested([[new Date()]])).toEqualTypeOf<Matrix<Date>>();
});

test("fromNested takes what toNested gives", () => {
  expectTypeOf(fromNested(matrix([1]).toNested())).toEqualTypeOf<Matrix<number>>();
  expectTypeOf(fromNested(matrix(["a"]).toNested())).toEqualTypeOf<Matrix<string>>();
  expectTypeOf(fromNested(matrix([true]).toNested())).toEqualTypeOf<Matrix<boolean>>();
  expectTypeOf(fromNested(1)).toEqualTypeOf<Matrix<number>>();
});

test("untyped data gives unknown cells", () => {
  expectTypeOf(adapt(JSON.parse("[]"))).toEqualTypeOf<Matrix<unknown>>();
  expectTypeOf(fromNested(JSON.parse("[]"))).toEqualTypeOf<Matrix<unknown>>();
  expectTypeOf(adapt({ shape: [], get: () => JSON.parse("1") })).toEqualTypeOf<Matrix<unknown>>();
});

test("other libraries' arrays give the type of their cells", () => {
  const store = { length: 1, get: (_index: number) => "a", set() {} };
  expectTypeOf(adapt(ndarray([1]))).toEqualTypeOf<Matrix<number>>();
  expectTypeOf(adapt(ndarray(new Float32Array(1)))).toEqualTypeOf<Matrix<number>>();
  expectTypeOf(adapt(ndarray(new BigInt64Array(1)))).toEqualTypeOf<Matrix<bigint>>();
  expectTypeOf(adapt(ndarray(store))).toEqualTypeOf<Matrix<string>>();
  expectTypeOf(adapt({} as ndarray.NdArray)).toEqualTypeOf<Matrix<number>>();
  expectTypeOf(adapt(new MlMatrix(1, 1))).toEqualTypeOf<Matrix<number>>();
  expectTypeOf(adapt(math.matrix([[1, 2]]))).toEqualTypeOf<Matrix<number>>();
  expectTypeOf(adapt(math.matrix([math.complex(1, 2)]))).toEqualTypeOf<Matrix<math.Complex>>();
  expectTypeOf(adapt(math.sparse([[1]]))).toEqualTypeOf<Matrix<math.MathNumericType>>();
  expectTypeOf(adapt(matrix(["a"]))).toEqualTypeOf<Matrix<string>>();
  const image = { width: 1, height: 1, data: new Uint8ClampedArray(4), colorSpace: "srgb" };
  expectTypeOf(adapt(image)).toEqualTypeOf<Matrix<number>>();
});

test("a tensor's cells follow its type", () => {
  expectTypeOf(adapt(new Tensor("float32", [1]))).toEqualTypeOf<Matrix<number>>();
  expectTypeOf(adapt(new Tensor("int64", [1n]))).toEqualTypeOf<Matrix<bigint>>();
  expectTypeOf(adapt(new Tensor("bool", [true]))).toEqualTypeOf<Matrix<boolean>>();
  expectTypeOf(adapt(new Tensor("string", ["a"]))).toEqualTypeOf<Matrix<string>>();
  expectTypeOf(adapt({} as Tensor)).toEqualTypeOf<Matrix<number | bigint | boolean | string>>();
});

test("a custom source needs no annotation", () => {
  const m = adapt({
    shape: [2],
    get: (position) => position.join(),
    set(position, value) {
      expectTypeOf(position).toEqualTypeOf<number[]>();
      expectTypeOf(value).toEqualTypeOf<string>();
    },
  });
  expectTypeOf(m).toEqualTypeOf<Matrix<string>>();
  expectTypeOf(adapt({ shape: [2, 2], get: ([i, j]) => i === j })).toEqualTypeOf<Matrix<boolean>>();
  expectTypeOf(adapt({ shape: [2], get: () => 0 })).toEqualTypeOf<Matrix<number>>();
});

test("what has no known form is refused", () => {
  // @ts-expect-error text is not a source
  adapt("ab");
  // @ts-expect-error there is no get
  adapt({ shape: [1] });
  // @ts-expect-error a set has no rows
  fromNested(new Set([1]));
});

test("toStrided feeds ndarray and adapt", () => {
  const strided = matrix([1]).toStrided();
  const { data, shape, stride, offset } = strided;
  expectTypeOf(ndarray(data, shape, stride, offset).get(0)).toEqualTypeOf<number>();
  expectTypeOf(data[0]).toEqualTypeOf<number | undefined>();
  expectTypeOf(matrix([true]).toStrided().data).toEqualTypeOf<boolean[] | Uint8Array>();
  expectTypeOf(adapt(strided)).toEqualTypeOf<Matrix<number>>();
  expectTypeOf(adapt(matrix(["a"]).toStrided())).toEqualTypeOf<Matrix<string>>();
});
