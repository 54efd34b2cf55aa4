import { expect, test } from "vitest";
import { adapt, matrix } from "../src/index.ts";
import { decodeNpy, encodeNpy } from "../src/npy/index.ts";

test.each([
  ["nested arrays", [[1n], [2n]], matrix([1n, 2n], [2, 1])],
  ["an accessor", { shape: [2], get: ([i]) => i > 0 }, matrix([false, true])],
  [
    "strided data",
    { data: Int16Array.of(1, 2, 3), shape: [2], stride: [-2], offset: 2 },
    matrix(Int16Array.of(3, 1)),
  ],
  ["a bool tensor", { type: "bool", dims: [2], data: Uint8Array.of(0, 7) }, matrix([false, true])],
  [
    "an image",
    { width: 1, height: 1, data: Uint8ClampedArray.of(1, 2, 3, 4) },
    matrix(Uint8Array.of(1, 2, 3, 4), [1, 1, 4]),
  ],
])("an adapter over %s is written with its own dtype", (_name, source, same) => {
  expect(encodeNpy(adapt(source))).toEqual(encodeNpy(same));
});

test("a computed cell is read once", () => {
  let reads = 0;
  const m = adapt({ shape: [3], get: () => reads++ });
  expect(decodeNpy(encodeNpy(m)).toFlat()).toEqual([0, 1, 2]);
});
