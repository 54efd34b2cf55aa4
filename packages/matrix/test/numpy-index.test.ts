import { describe, expect, test } from "vitest";
import { arange, asNested, readCases, sources, toIndex } from "./index-vectors.ts";

const cases = readCases("matrix-index");

test("every index vector is read", () => {
  expect(cases).toHaveLength(1200);
});

describe.each(sources)("over %s", (_, make) => {
  test.each(cases)("select agrees with NumPy: $id", ({ shape, index, text, expect: want }) => {
    const spellings = [
      () => toIndex(index),
      () => (text === undefined ? toIndex(index, asNested) : [text]),
    ];
    for (const spell of spellings) {
      const { m, stored } = make(shape);
      if (want.error) {
        expect(() => m.select(...spell())).toThrow(RangeError);
        continue;
      }
      const result = m.select(...spell());
      expect([result.shape, result.toFlat()]).toEqual([want.shape, want.data]);

      for (const [position] of result.entries()) result.set(position, -1);
      const shared = new Set(want.view ? want.data : []);
      expect(stored()).toEqual(arange(shape).map((cell) => (shared.has(cell) ? -1 : cell)));
    }
  });
});
