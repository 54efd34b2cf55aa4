import { expect, test, vi } from "vitest";
import { isMatrix, matrix } from "../src/index.ts";

test("values from another copy of the package are recognised", async () => {
  vi.resetModules();
  const other = await import("../src/index.ts");
  expect(other.matrix).not.toBe(matrix);
  expect(isMatrix(other.matrix([1]))).toBe(true);
  expect(matrix([1, 2, 3]).select(other.span(1)).toFlat()).toEqual([2, 3]);
  expect([null, [1], { shape: [1] }].some(isMatrix)).toBe(false);
});
