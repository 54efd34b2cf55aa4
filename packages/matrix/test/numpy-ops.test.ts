import { describe, expect, test } from "vitest";
import { matrix } from "../src/index.ts";
import { asMatrix, readCases, sources, toIndex } from "./index-vectors.ts";

const cases = readCases("matrix-ops");

function apply(m, { op, index, axes, shape, axis, other }) {
  if (op === "index") return m.select(...toIndex(index));
  const result = m[op](other ? asMatrix(other) : (axes ?? shape ?? axis ?? undefined));
  return typeof result === "number" ? matrix([result], []) : result;
}

test("every operation vector is read", () => {
  expect(cases).toHaveLength(500);
});

describe.each(sources)("over %s", (_, make) => {
  test.each(cases)("operations agree with NumPy: $id", ({ shape, steps, expect: want }) => {
    const run = () => steps.reduce(apply, make(shape).m);
    if (want.error) {
      expect(run).toThrow(RangeError);
      return;
    }
    const result = run();
    const isRounded = steps.some(({ op }) => op === "mean");
    expect(result.shape).toEqual(want.shape);
    // Adding 0 turns -0 into 0.
    expect(result.toFlat().map((x) => x + 0)).toEqual(
      want.data.map((x) => (isRounded ? expect.closeTo(x, 9) : x + 0)),
    );
  });
});
