import fc from "fast-check";
import { expect, it } from "vitest";
import { range } from "../index.ts";

it("counts up or down, and may be empty", () => {
  expect([...range(3)]).toEqual([0, 1, 2]);
  expect([...range(3, -3, -2)]).toEqual([3, 1, -1]);
  expect([...range(3, 1), ...range(-1)]).toEqual([]);
});

it("never yields `stop`, nor a value that differs from it only by rounding", () => {
  expect([...range(1, 1.3, 0.1)]).toEqual([1, 1.1, 1.2]);
  const steps = fc.integer({ min: -99, max: 99 }).filter(Boolean);
  fc.assert(
    fc.property(fc.integer({ min: -999, max: 999 }), steps, fc.nat(50), (start, step, count) => {
      const stop = start + step * count;
      expect([...range(start / 100, stop / 100, step / 100)]).toHaveLength(count);
    }),
    { numRuns: 2000 },
  );
});

it("is exact for large whole numbers", () => {
  expect([...range(2 ** 53 - 3, 2 ** 53)]).toHaveLength(3);
});

it("names a wrong argument", () => {
  expect(() => range(0, 1, 0)).toThrow(
    new RangeError("range: step must be a finite number other than 0, got 0"),
  );
  expect(() => range("3")).toThrow(new TypeError('range: stop must be a number, got "3"'));
  expect(() => range(0, undefined)).toThrow("range: stop must be a number, got undefined");
  expect(() => range(Number.NaN, 3)).toThrow("range: start must be a finite number, got NaN");
});
