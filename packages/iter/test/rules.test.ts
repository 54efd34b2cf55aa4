import { flow, pipe } from "@millrace/core";
import { describe, expect, it } from "vitest";
import * as iter from "../src/index.ts";

const itself = (x) => x;

describe("a wrong argument is refused when the step is built", () => {
  it.each([
    [() => iter.map(3), "map: fn must be a function, got 3"],
    [() => iter.filter(), "filter: test must be a function, got undefined"],
    [() => iter.take(-1), "take: count must be a whole number of 0 or more, got -1"],
    [() => iter.drop(1.5), "drop: count must be a whole number of 0 or more, got 1.5"],
    [() => iter.reduce(Math.max), "reduce: initial must be given, got undefined"],
    [() => iter.zip([], 2), "zip: input 2 must be iterable, got 2"],
    [() => pipe([1], iter.sum), "sum: the argument must be left out, as in sum(), got an array"],
  ])("%# %s", (build, message) => {
    expect(build).toThrow(message);
  });
});

it("a missing key never wins, and the first of a tie does", () => {
  for (const missing of [Number.NaN, undefined, null, new Date(Number.NaN)]) {
    expect(pipe([missing, 3, 1], iter.minBy(itself))).toBe(1);
    expect(pipe([3, missing, 1], iter.minBy(itself))).toBe(1);
    expect(pipe([missing], iter.minBy(itself))).toBeUndefined();
  }
  expect(pipe([2, -1, 1], iter.minBy(Math.abs))).toBe(-1);
});

it("a reused `reduce` shares its start value, unless it is built anew", () => {
  const append = (list, item) => list.push(item) && list;
  const shared = flow(iter.reduce(append, []));
  expect(shared([1])).toBe(shared([2]));
  const fresh = (items) => pipe(items, iter.reduce(append, []));
  expect([fresh([1]), fresh([2])]).toEqual([[1], [2]]);
});
