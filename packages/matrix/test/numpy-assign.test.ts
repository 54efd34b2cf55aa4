import { describe, expect, test } from "vitest";
import { arange, asMatrix, asNested, readCases, sources, toIndex } from "./index-vectors.ts";

const cases = readCases("matrix-assign");

test("every assign vector is read", () => {
  expect(cases).toHaveLength(330);
});

describe.each(sources)("over %s", (_, make) => {
  test.each(cases)(
    "assign agrees with NumPy: $id",
    ({ shape, index, value, from, expect: want }) => {
      for (const toArray of [asMatrix, asNested]) {
        const { m, stored } = make(shape);
        const assign = () =>
          m.assign(toIndex(index, toArray), from ? m.select(...toIndex(from)) : asMatrix(value));
        if (want.error) expect(assign).toThrow(RangeError);
        else assign();
        expect(stored()).toEqual(want.error ? arange(shape) : want.data);
      }
    },
  );
});
