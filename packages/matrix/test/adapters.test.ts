import * as math from "mathjs";
import { Matrix as MlMatrix } from "ml-matrix";
import ndarray from "ndarray";
import { Tensor } from "onnxruntime-common";
import { describe, expect, test } from "vitest";
import { adapt, ellipsis, matrix } from "../src/index.ts";

// biome-ignore format: a table
test.each([
  ["an array", [0, 0], (source) => source.fill(7)],
  ["a typed array", new Int8Array(2), (source) => source.fill(7)],
  ["nested arrays", [[0, 0]], (source) => source[0].fill(7)],
  ["an ndarray", ndarray([0, 0]), (source) => source.set(1, 7)],
  ["ml-matrix", new MlMatrix(1, 2), (source) => source.add(7)],
  ["a dense mathjs matrix", math.matrix([0, 0]), (source) => source.set([1], 7)],
  ["a sparse mathjs matrix", math.sparse([[0, 0]]), (source) => source.set([0, 1], 7)],
  ["a tensor", new Tensor("int32", [0, 0]), (source) => source.data.fill(7)],
  ["an ImageData", { width: 1, height: 1, data: new Uint8ClampedArray(4) }, (source) => source.data.fill(7)],
  ["a custom source", { shape: [2], cell: 0, get() { return this.cell; } }, (source) => { source.cell = 7; }],
])("a later write to %s shows in the view", (_name, source, write) => {
  const m = adapt(source);
  expect(m.toFlat().at(-1)).toBe(0);
  write(source);
  expect(m.toFlat().at(-1)).toBe(7);
});

test("a matrix comes back as it is", () => {
  const m = matrix([1]);
  expect(adapt(m)).toBe(m);
});

test.each([undefined, null, 1, "ab", {}, { shape: [1] }, new Map(), new ArrayBuffer(1)])(
  "%o is refused with the forms that are known",
  (source) => {
    expect(() => adapt(source)).toThrow(TypeError);
    expect(() => adapt(source)).toThrow("adapt: source must be nested arrays, a typed array");
  },
);

test("an image whose data is not four channels for each pixel is refused", () => {
  expect(() => adapt({ width: 2, height: 1, data: new Uint8Array(6) })).toThrow(
    "adapt: shape [1, 2, 4] needs data of length 8, got 6",
  );
});

describe("a strided source", () => {
  test("may have no axes, no cells, no offset or repeated cells", () => {
    expect(adapt(ndarray([1, 2]).pick(1)).get()).toBe(2);
    expect(adapt(ndarray([], [0, 3]).step(-1, -1)).shape).toEqual([0, 3]);
    expect(adapt({ data: [5], shape: [2], stride: [0] }).toFlat()).toEqual([5, 5]);
  });

  test("keeps its layout when the source's changes", () => {
    const source = ndarray([1, 2]);
    const m = adapt(source);
    source.shape[0] = source.stride[0] = 9;
    expect(m.toFlat()).toEqual([1, 2]);
  });

  test.each([
    [{ shape: [5] }, "stride [1] and offset 0 reaches index 4, outside data of length 4"],
    [{ offset: 1 }, "reaches index 4, outside data of length 4"],
    [{ stride: [-1], offset: 2 }, "reaches index -1, outside data of length 4"],
    [{ stride: [2 ** 32] }, "outside data of length 4"],
    [{ data: { length: 2 ** 40, get() {} }, offset: 2 ** 31 }, "past the limit"],
    [{ data: { get() {} } }, "data.length must be an integer, got undefined"],
    [{ stride: [1, 1] }, "shape [4] needs a stride for each axis, got 2"],
    [{ stride: [0.5] }, "stride[0] must be an integer, got 0.5"],
    [{ offset: Number.NaN }, "offset must be an integer, got NaN"],
    [{ data: "abcd" }, "data must be an array, a typed array or a store"],
  ])("is refused with %j", (change, message) => {
    const source = { data: [1, 2, 3, 4], shape: [4], stride: [1], offset: 0, ...change };
    expect(() => adapt(source)).toThrow(message);
  });

  test("is read-only if its data is frozen, or a store with no set", () => {
    for (const data of [Object.freeze([1]), { length: 1, get: () => 1 }]) {
      expect(() => adapt({ data, shape: [1], stride: [1] }).set(0, 2)).toThrow("read-only");
    }
  });
});

describe("a tensor", () => {
  test.each([
    ["int64", [1n, 2n], -(2n ** 60n), -(2n ** 60n)],
    ["uint64", [1n, 2n], 2n ** 63n, 2n ** 63n],
    ["bool", [true, false], true, 1],
    ["string", ["a", "b"], "c", "c"],
    ...["float64", "int8", "int16", "uint8", "uint16", "uint32"].map((type) => [
      type,
      [1, 2],
      3,
      3,
    ]),
  ])("of type %s shows its cells as they are meant", (type, cells, value, stored) => {
    const tensor = new Tensor(type, [...cells], [1, 2]);
    const m = adapt(tensor);
    expect(m.copy().toNested()).toEqual([cells]);
    m.set(0, 1, value);
    expect(tensor.data[1]).toBe(stored);
  });

  test("of booleans serves as a mask, and one of int64 as positions", () => {
    const m = matrix(["a", "b"]);
    expect(m.select(adapt(new Tensor("bool", [false, true]))).toFlat()).toEqual(["b"]);
    expect(m.select(adapt(new Tensor("int64", [1n, 0n]))).toFlat()).toEqual(["b", "a"]);
  });

  test("that is on the GPU or disposed is refused", () => {
    const onGpu = Tensor.fromGpuBuffer({}, { dataType: "float32", dims: [1] });
    expect(() => adapt(onGpu)).toThrow(
      'is in "gpu-buffer", not on the CPU; await tensor.getData()',
    );
    const disposed = new Tensor("float32", [1]);
    disposed.dispose();
    expect(() => adapt(disposed)).toThrow("adapt: the tensor has been disposed");
  });

  test("whose data holds bits and not cells is refused", () => {
    expect(() => adapt(new Tensor("uint4", Uint8Array.of(0x21), [2]))).toThrow(
      'adapt: a tensor of type "uint4" is not supported',
    );
    expect(() => adapt({ type: "float16", dims: [1], data: Uint16Array.of(0x3c00) })).toThrow(
      "adapt: the data of a float16 tensor must be of kind Float16Array, got Uint16Array",
    );
  });
});

describe("a custom source", () => {
  test("is asked only when a cell is needed, with a new array of positions from 0", () => {
    const asked = [];
    const m = adapt({ shape: [1000, 1000], get: (position) => asked.push(position) });
    m.select("-1, -2:").toFlat();
    expect(asked).toEqual([
      [999, 998],
      [999, 999],
    ]);
  });

  test("is read-only without set", () => {
    const m = adapt({ shape: [2], get: () => 1 });
    expect(() => m.set(0, 2)).toThrow("set: this matrix is read-only");
    expect(() => m.select("1:").assign(0, 2)).toThrow("assign: this matrix is read-only");
  });

  test("is left as it was when its set refuses a value halfway", () => {
    const cells = [1, 2, 3];
    function set([i], value) {
      if (value < 0) throw new Error("negative");
      cells[i] = value;
    }
    const m = adapt({ shape: [3], get: ([i]) => cells[i], set });
    expect(() => m.assign(ellipsis, matrix([7, 8, -9]))).toThrow("negative");
    expect(cells).toEqual([1, 2, 3]);
  });

  test("may have fields that other forms have", () => {
    const fields = { data: [0], stride: [1], rows: 1, columns: 1, width: 1, height: 1 };
    expect(adapt({ ...fields, shape: [2], get: ([i]) => i }).toFlat()).toEqual([0, 1]);
  });

  test("is refused with a bad shape or set", () => {
    expect(() => adapt({ shape: [-1], get() {} })).toThrow("adapt: the size of axis 0 must be");
    expect(() => adapt({ shape: [1], get() {}, set: 1 })).toThrow("adapt: set must be a function");
  });
});

describe("toStrided", () => {
  test.each([Array, Float32Array])("hands over the very %o, so an ndarray is live", (Kind) => {
    const cells = Kind.of(1, 2, 3, 4, 5, 6);
    const strided = matrix(cells, [2, 3]).select("::-1, 1:").toStrided();
    const { data, ...layout } = strided;
    expect(data).toBe(cells);
    expect(layout).toEqual({ shape: [2, 2], stride: [-3, 1], offset: 4 });
    ndarray(data, layout.shape, layout.stride, layout.offset).set(0, 1, 9);
    expect([cells[5], adapt(strided).get(0, 1)]).toEqual([9, 9]);
  });

  test("hands over the data of an adapted source that has a flat array", () => {
    for (const source of [ndarray([1]), new Tensor("int8", [1]), new Tensor("bool", [true])]) {
      expect(adapt(source).toStrided().data).toBe(source.data);
    }
  });

  test("copies the cells where there is no flat array", () => {
    const m = adapt([[1], [2], [3]]).select("::-2");
    expect(m.toStrided()).toEqual({ data: [3, 1], shape: [2, 1], stride: [1, 1], offset: 0 });
  });

  test("gives a shape and stride that can be changed without harm", () => {
    const m = matrix([1, 2]);
    const { shape, stride } = m.toStrided();
    shape[0] = stride[0] = 0;
    expect(m.toFlat()).toEqual([1, 2]);
  });
});
