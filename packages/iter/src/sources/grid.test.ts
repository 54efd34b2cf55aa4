import { pipe } from "@millrace/core";
import { describe, expect, it } from "vitest";
import { onPath, PATHS } from "../../test/support/paths.ts";
import { grid, map, range, take, toArray } from "../index.ts";

describe.each(PATHS)("on the %s path", (path) => {
  const cells = (...args) => onPath(path, () => pipe(grid(...args), toArray()));

  it("turns the last axis fastest", () => {
    const labels = cells({ a: [1, 2], b: new Set("xy"), c: range(2) }).map(Object.values);
    expect(labels.join(" ").replaceAll(",", "")).toBe("1x0 1x1 1y0 1y1 2x0 2x1 2y0 2y1");
  });

  it("uses the chosen axes, in the order chosen", () => {
    const chosen = cells({ a: [1, 2], b: [0], c: [3, 4] }, "c", "a");
    expect(JSON.stringify(chosen.slice(0, 2))).toBe('[{"c":3,"a":1},{"c":3,"a":2}]');
  });

  it("names any number of axes", () => {
    const axes = { "": [0], b: [1], c: [2], d: [3], e: [4] };
    expect(cells(axes)).toEqual([{ "": 0, b: 1, c: 2, d: 3, e: 4 }]);
  });

  it("has one cell with no axes, and none with an empty axis", () => {
    expect(cells({})).toEqual([{}]);
    expect(cells({ a: range(Number.POSITIVE_INFINITY), b: [] })).toEqual([]);
  });

  it("streams its first axis", () => {
    const endless = grid({ a: range(Number.POSITIVE_INFINITY), b: [0] });
    expect(onPath(path, () => pipe(endless, take(1), toArray()))).toEqual([{ a: 0, b: 0 }]);
  });

  it.each(["__proto__", "constructor"])("treats %s as an ordinary axis", (name) => {
    const [cell] = cells({ [name]: [{ x: 1 }] });
    expect(Object.entries(cell)).toEqual([[name, { x: 1 }]]);
  });
});

it("keeps one-shot axes for a second pass", () => {
  const cells = grid({ a: map(String)([1, 2].values()), b: [3, 4].values() });
  const [first] = cells;
  expect(first).toEqual({ a: "1", b: 3 });
  expect([...cells]).toHaveLength(4);
});

it("names a wrong argument", () => {
  expect(() => grid([[1]])).toThrow("grid: axes must be a record of lists, got an array");
  expect(() => grid({ a: "xy" })).toThrow('grid: axis a must be a list, not text, got "xy"');
  expect(() => grid({ a: 1 })).toThrow("grid: axis a must be a sync iterable, got 1");
  expect(() => grid({ a: [], b: [] }, "toString")).toThrow('must be one of a, b, got "toString"');
  expect(() => grid({ a: [] }, "a", "a")).toThrow('grid: a key must be given only once, got "a"');
});
