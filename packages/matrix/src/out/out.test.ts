import { expect, test } from "vitest";
import { matrix, span } from "../index.ts";

test("toNested has one level for each axis", () => {
  expect(matrix(Int8Array.of(1, 2, 3, 4), [2, 1, 2]).toNested()).toEqual([[[1, 2]], [[3, 4]]]);
  expect(matrix([5], []).toNested()).toBe(5);
  expect(matrix([], [2, 0, 3]).toNested()).toEqual([[], []]);
  expect(() => matrix([], [2e9, 0]).toNested()).toThrow("the limit is 100000000");
});

test("toFlat never gives the storage itself", () => {
  const data = [1, 2];
  expect(matrix(data).toFlat()).not.toBe(data);
});

test("iteration and entries follow the view, in row-major order", () => {
  const view = matrix([1, 2, 3, 4], [2, 2]).select(span(), span(null, null, -1));
  expect([...view]).toEqual([2, 1, 4, 3]);
  expect([...view.entries()]).toEqual([
    [[0, 0], 2],
    [[0, 1], 1],
    [[1, 0], 4],
    [[1, 1], 3],
  ]);
});

test("iteration reads each cell when it is reached", () => {
  const m = matrix([1, 2]);
  const cells = m[Symbol.iterator]();
  cells.next();
  m.set(1, 9);
  expect([...cells]).toEqual([9]);
});
