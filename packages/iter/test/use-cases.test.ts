import { byName, flow, pipe, spread } from "@millrace/core";
import { expect, it } from "vitest";
import {
  allMinBy,
  grid,
  iterate,
  map,
  nth,
  range,
  sortBy,
  sum,
  tee,
  toArray,
  uniqueBy,
  zip,
} from "../src/index.ts";

it("sums absolute values with one function", () => {
  expect(flow(map(Math.abs), sum())([2, 3, -5])).toBe(10);
});

it("passes each tuple to a function of many arguments", () => {
  const add = (a: number, b: number) => a + b;
  expect(
    pipe(
      [
        [1, 2],
        [3, 4],
      ],
      map(spread(add)),
      toArray(),
    ),
  ).toEqual([3, 7]);
});

it("uses one costly result in two branches", () => {
  let runs = 0;
  const costly = (x: number) => {
    runs++;
    return x + 1;
  };
  const [a, again] = pipe([10], map(costly), tee(2));
  const b = pipe(
    again,
    map((x) => 2 * x),
  );
  expect(
    pipe(
      zip(a, b),
      map(([x, y]) => x + y),
      toArray(),
    ),
  ).toEqual([33]);
  expect(runs).toBe(1);
});

it("loops over every combination of named lists, naming each once", () => {
  const axes = { width: [1, 2], height: [10, 20], colour: ["red"] };
  const area = (width: number, height: number) => width * height;
  const areas = pipe(
    grid(axes, "width", "height"),
    map(byName(area, "width", "height")),
    toArray(),
  );
  expect(areas).toEqual([10, 20, 20, 40]);
  // @ts-expect-error: no such axis
  expect(() => grid(axes, "depth")).toThrow("depth");
});

it("sorts by several keys, and computes a later one only for ties", () => {
  const asked: string[] = [];
  const costly = (word: string) => {
    asked.push(word);
    return word;
  };
  const sorted = pipe(
    ["pear", "yam", "melon", "fig", "oat"],
    sortBy((word) => word.length, costly),
    toArray(),
  );
  expect(sorted).toEqual(["fig", "oat", "yam", "pear", "melon"]);
  expect(asked.sort()).toEqual(["fig", "oat", "yam"]);
});

it("keeps only the first blank", () => {
  const kept = pipe(
    ["a", "", "a", "", "b"],
    uniqueBy((line) => (line === "" ? line : Symbol())),
    toArray(),
  );
  expect(kept).toEqual(["a", "", "a", "b"]);
});

it("finds the nth successor, and all minima", () => {
  expect(
    pipe(
      iterate((n: number) => n + 2, 1),
      nth(5),
    ),
  ).toBe(11);
  expect(pipe([3, -1, 2, 1], allMinBy(Math.abs))).toEqual([-1, 1]);
});

it("sums a series", () => {
  const pi = pipe(
    range(1, 1_000_001),
    map((k) => 8 / ((4 * k - 3) * (4 * k - 1))),
    sum(),
  );
  expect(String(pi)).toMatch(/^3\.14159215/);
});
