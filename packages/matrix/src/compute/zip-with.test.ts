import { expect, test } from "vitest";
import { matrix, zeros } from "../index.ts";

test("both matrices stretch, and fn gets the two cells in row-major order", () => {
  const calls = [];
  const result = matrix(["a", "b"], [2, 1]).zipWith(matrix(Int8Array.of(1, 2)), (...cells) =>
    calls.push(cells),
  );
  expect(calls).toEqual([
    ["a", 1],
    ["a", 2],
    ["b", 1],
    ["b", 2],
  ]);
  expect(result.toNested()).toEqual([
    [1, 2],
    [3, 4],
  ]);
});

test.each([[[8, 9]], ["text"], [undefined], [null]])("%j counts as a single cell", (other) => {
  expect(
    matrix([1, 2])
      .zipWith(other, (_, b) => b)
      .toFlat(),
  ).toEqual([other, other]);
});

test("an empty axis stays empty beside one of size 1", () => {
  expect(zeros([2, 1]).zipWith(zeros([0]), () => expect.unreachable()).shape).toEqual([2, 0]);
});

test("shapes that do not fit, and a missing fn, are refused", () => {
  expect(() => zeros([2, 3]).zipWith(zeros([2]), Math.max)).toThrow(
    new RangeError("zipWith: shapes [2, 3] and [2] do not broadcast together"),
  );
  expect(() => zeros([1]).zipWith(1)).toThrow(
    new TypeError("zipWith: fn must be a function, got undefined"),
  );
});
