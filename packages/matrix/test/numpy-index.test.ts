import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { matrix, span } from "../src/index.ts";

const cases = readFileSync(new URL("vectors/matrix-index.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line))
  .filter(({ index }) =>
    index.every((item) => typeof item === "number" || item?.slice?.length === 3),
  );

test("the vectors hold cases of integers and spans", () => {
  expect(cases.length).toBeGreaterThan(200);
});

describe.each([Array, Float64Array])("over %o", (Kind) => {
  test.each(cases)("select agrees with NumPy: $id", ({ shape, index, expect: want }) => {
    const data = Kind.from({ length: shape.reduce((a, b) => a * b, 1) }, (_, i) => i);
    const select = () =>
      matrix(data, shape).select(...index.map((item) => (item.slice ? span(...item.slice) : item)));
    if (want.error) return expect(select).toThrow(RangeError);

    const view = select();
    expect(view.shape).toEqual(want.shape);
    expect(view.toFlat()).toEqual(want.data);
    for (const [position] of view.entries()) view.set(position, -1);
    expect(want.data.every((address) => data[address] === -1)).toBe(true);
    expect(data.filter((cell) => cell === -1)).toHaveLength(want.data.length);
  });
});
