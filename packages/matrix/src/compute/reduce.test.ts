import { expect, test } from "vitest";
import { full, matrix, zeros } from "../index.ts";

const EXTREMES = ["min", "max", "argmin", "argmax"];
const REDUCTIONS = ["sum", "mean", ...EXTREMES];

test("no cells sum to 0 and have a mean of NaN", () => {
  const none = zeros([2, 0]);
  expect([none.sum(), none.mean()]).toEqual([0, NaN]);
  expect([none.sum(1).toFlat(), none.mean(1).toFlat()]).toEqual([
    [0, 0],
    [NaN, NaN],
  ]);
});

test.each(EXTREMES)("%s refuses no cells, but may give no results", (op) => {
  const none = zeros([2, 0]);
  expect(() => none[op]()).toThrow(
    new RangeError(`${op}: needs at least one cell, and shape [2, 0] has none`),
  );
  expect(() => none[op](-1)).toThrow(
    new RangeError(`${op}: needs at least one cell, and axis 1 of shape [2, 0] has none`),
  );
  expect(none[op](0).shape).toEqual([0]);
});

test.each([Array, Float64Array, Float32Array])("the first NaN wins, in a %o", (Kind) => {
  const m = matrix(Kind.from({ length: 400 }, (_, i) => (i % 150 === 149 ? NaN : i * (-1) ** i)));
  expect(REDUCTIONS.map((op) => m[op]())).toEqual([NaN, NaN, NaN, NaN, 149, 149]);
});

test.each([Array, Float64Array])("infinities are cells like any other, in a %o", (Kind) => {
  for (const x of [Infinity, -Infinity]) {
    const m = matrix(Kind.from({ length: 300 }, () => x));
    expect(REDUCTIONS.map((op) => m[op]())).toEqual([x, x, x, x, 0, 0]);
  }
  expect(matrix(Kind.of(Infinity, -Infinity)).sum()).toBeNaN();
});

test("bigints that float64 cannot tell apart are compared exactly", () => {
  const big = 2n ** 62n;
  for (const Kind of [BigInt64Array, BigUint64Array, Array]) {
    const m = matrix(Kind.of(big + 1n, big + 2n, big, big + 3n), [2, 2]);
    expect([m.argmin(), m.argmax()]).toEqual([2, 3]);
    expect([m.argmin(0).toFlat(), m.argmax(1).toFlat()]).toEqual([
      [1, 0],
      [1, 1],
    ]);
  }
  expect(matrix([2 ** 62, big + 1n, true]).argmax()).toBe(1);
  expect(matrix([10n ** 400n, 10n ** 400n - 1n]).argmin()).toBe(1);
});

test("booleans count as 0 and 1", () => {
  const m = matrix([true, false, true, true]);
  expect(REDUCTIONS.map((op) => m[op]())).toEqual([3, 0.75, 0, 1, 1, 0]);
});

test("a long sum does not drift, whole or along either axis", () => {
  // Adding these one by one is off by 1e-6.
  const m = full([1_000_000, 2], 0.1);
  const sums = [m.sum() / 2, ...m.sum(0), ...m.transpose().sum(1), m.mean() * 1e6];
  for (const sum of sums) expect(Math.abs(sum - 100_000)).toBeLessThan(1e-10);
});

test("narrow cells are summed in float64", () => {
  expect(matrix(Float32Array.of(2 ** 24, 1, 0, 0, 1)).sum()).toBe(2 ** 24 + 2);
  expect(matrix(Uint8Array.of(255, 255)).sum(0).get()).toBe(510);
});

test.each(REDUCTIONS)("%s names a cell that is not numeric, even after a NaN", (op) => {
  const m = matrix([NaN, 1, "2", 3], [2, 2]);
  const error = new TypeError(
    `${op}: the cell at [1, 0] must be a number, a bigint or a boolean, got "2"`,
  );
  expect(() => m[op]()).toThrow(error);
  expect(() => m[op](0)).toThrow(error);
});

test.each(REDUCTIONS)("%s refuses a bad axis", (op) => {
  const m = zeros([2, 3]);
  expect(() => m[op](2)).toThrow(new RangeError(`${op}: axis 2 is out of range for shape [2, 3]`));
  expect(() => m[op]("0")).toThrow(new TypeError(`${op}: axis must be an integer, got "0"`));
});
