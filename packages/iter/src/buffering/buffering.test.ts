import { pipe, recipe } from "@millrace/core";
import { describe, expect, it } from "vitest";
import { watched } from "../../test/support/paths.ts";
import * as iter from "../index.ts";

const { combinations, combinationsWithReplacement, permutations, powerset, range, take, toArray } =
  iter;

const byName = { ...iter };

describe.each([
  ["permutations", []],
  ["permutations", [2]],
  ["combinations", [2]],
  ["combinationsWithReplacement", [2]],
  ["powerset", []],
  ["reverse", []],
  ["sort", []],
  ["sort", [(a, b) => b - a]],
  ["sortBy", [Math.abs]],
])("%s %j", (op, args) => {
  const step = byName[op](...args);

  it("reads nothing until asked, and reads again for each pass", () => {
    const log = [];
    const items = step(watched([2, 1, 3], log));
    items[Symbol.iterator]().return();
    expect(log).toEqual([]);
    expect([...items]).toEqual([...items]);
    expect(log.filter(([, event]) => event === "open")).toHaveLength(2);
  });

  it("leaves its input as it was", () => {
    const input = [2, 1, 3];
    toArray()(step(input));
    expect(input).toEqual([2, 1, 3]);
  });

  it("refuses a second pass over a one-shot input", () => {
    const items = step([2, 1].values());
    toArray()(items);
    expect(() => [...items]).toThrow("use cached()");
  });

  it("closes a one-shot input that it never gets to read", () => {
    const input = iter.iterate(Math.abs, 1)[Symbol.iterator]();
    pipe(input, step, take(0), toArray());
    expect(input.next().done).toBe(true);
  });

  it("has a recipe, and names a wrong input", () => {
    expect(recipe(step)).toEqual({ op, args });
    expect(() => step(3)).toThrow(`${op}: the input must be a sync iterable, got 3`);
  });
});

it.each([
  "permutations",
  "combinations",
  "combinationsWithReplacement",
  "powerset",
  "reverse",
  "sort",
  "sortBy",
  "desc",
  "cached",
  "tee",
])("%s catches forgotten brackets", (op) => {
  expect(() => pipe([1], byName[op])).toThrow(new RegExp(`^${op}: .* got an array`));
});

it.each(["permutations", "combinations", "combinationsWithReplacement", "tee"])(
  "%s refuses a bad number when it is built",
  (op) => {
    expect(() => byName[op](-1)).toThrow(RangeError);
    expect(() => byName[op](1.5)).toThrow("must be a whole number of 0 or more, got 1.5");
  },
);

it("makes the tuples of positions that each kind of choice allows, in order", () => {
  const rises = (least) => (row) => row.every((n, i) => i === 0 || n - row[i - 1] >= least);
  for (const [length, size] of iter.cartesian(range(5), range(6))) {
    const items = range(length);
    const all = [...iter.cartesian(...Array(size).fill(items))];
    expect([...permutations(size)(items)]).toEqual(all.filter((row) => new Set(row).size === size));
    expect([...combinations(size)(items)]).toEqual(all.filter(rises(1)));
    expect([...combinationsWithReplacement(size)(items)]).toEqual(all.filter(rises(0)));
  }
});

it("makes choices one at a time", () => {
  expect(pipe(range(100), powerset(), take(3), toArray())).toEqual([[], [0], [1]]);
  expect(pipe(range(100), permutations(), take(2), toArray())[1].slice(-2)).toEqual([99, 98]);
});
