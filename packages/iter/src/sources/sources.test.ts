import { pipe } from "@millrace/core";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { onPath, PATHS } from "../../test/support/paths.ts";
import {
  cartesian,
  concat,
  countFrom,
  cycle,
  interleave,
  iterate,
  mergeSorted,
  mergeSortedBy,
  nthCartesian,
  range,
  sortBy,
  take,
  toArray,
  zipLongest,
  zipStrict,
} from "../index.ts";

const head = (items, count) => pipe(items, take(count), toArray());
const lists = (item, maxLength) => fc.array(fc.array(item, { maxLength: 4 }), { maxLength });

describe.each(PATHS)("on the %s path", (path) => {
  it("countFrom counts without drifting", () => {
    expect(onPath(path, () => head(countFrom(), 3))).toEqual([0, 1, 2]);
    expect(onPath(path, () => head(countFrom(0, 0.1), 11)).at(-1)).toBe(1);
  });

  it("cartesian equals nested loops, and nthCartesian finds each tuple from either end", () => {
    const property = fc.property(lists(fc.integer(), 5), (inputs) => {
      const expected = inputs.reduce(
        (rows, input) => rows.flatMap((row) => input.map((item) => [...row, item])),
        [[]],
      );
      expect(onPath(path, () => toArray()(cartesian(...inputs)))).toEqual(expected);
      expect(expected.map((_, i) => nthCartesian(i, ...inputs))).toEqual(expected);
      expect(expected.map((_, i) => nthCartesian(i - expected.length, ...inputs))).toEqual(
        expected,
      );
    });
    fc.assert(property);
  });
});

it("nthCartesian is exact past 2^53", () => {
  const axis = range(1e9);
  expect(nthCartesian(123456789_987654321_000000007n, axis, axis, axis)).toEqual([
    123456789, 987654321, 7,
  ]);
  expect(nthCartesian(-2, axis, axis, "a😀")).toEqual([1e9 - 1, 1e9 - 1, "a"]);
});

it("iterate calls its function only for the items that are asked for", () => {
  const double = vi.fn((n) => n * 2);
  const powers = iterate(double, 1);
  expect(head(powers, 3)).toEqual([1, 2, 4]);
  expect(double.mock.calls).toEqual([[1], [2]]);
  expect(head(powers, 2)).toEqual([1, 2]);
});

it("cycle repeats any input, streams an endless one, and ends on an empty one", () => {
  for (const laps of [cycle([1, 2]), cycle([1, 2].values())]) {
    expect(head(laps, 5)).toEqual([1, 2, 1, 2, 1]);
    expect(head(laps, 3)).toEqual([1, 2, 1]);
  }
  expect(head(cycle(countFrom()[Symbol.iterator]()), 2)).toEqual([0, 1]);
  expect([...cycle([]), ...cycle([].values())]).toEqual([]);
});

it("concat and interleave pass on every item, falsy or not", () => {
  expect([...concat([undefined], [], [0, null])]).toEqual([undefined, 0, null]);
  expect([...interleave([0, 1, 2], [], [undefined], "ab")]).toEqual([0, undefined, "a", 1, "b", 2]);
});

it("zipLongest pads, and tells an undefined item from the end", () => {
  expect([...zipLongest([1], [2, undefined])]).toEqual([
    [1, 2],
    [undefined, undefined],
  ]);
});

it("zipStrict names the input that ended early", () => {
  expect([...zipStrict([1], "a")]).toEqual([[1, "a"]]);
  expect(() => [...zipStrict([1], [1], [])]).toThrow("input 3 ended before input 1");
  expect(() => [...zipStrict([], [1])]).toThrow("input 1 ended before input 2");
});

it("merging equals a stable sort of the inputs joined", () => {
  const key = (row) => row.key;
  const row = fc.record({ key: fc.constantFrom(1, 2, 10, Number.NaN, null), id: fc.nat() });
  const property = fc.property(lists(row, 9), (inputs) => {
    const merged = mergeSortedBy(key, ...inputs.map((input) => sortBy(key)(input)));
    expect([...merged]).toEqual([...sortBy(key)(inputs.flat())]);
  });
  fc.assert(property);
});

it("merging streams, and computes each key once", () => {
  const key = vi.fn((n) => n);
  expect(head(mergeSortedBy(key, countFrom(0, 2), countFrom(1, 2)), 3)).toEqual([0, 1, 2]);
  expect(key.mock.calls).toEqual([[0], [1], [2], [3]]);
});

it.each([
  [() => countFrom("1"), 'countFrom: start must be a finite number, got "1"'],
  [() => countFrom(0, Number.NaN), "countFrom: step must be a finite number, got NaN"],
  [() => iterate(1, Math.abs), "iterate: fn must be a function, got 1"],
  [() => cycle(1), "cycle: the input must be a sync iterable, got 1"],
  [() => cartesian([], null), "cartesian: input 2 must be a sync iterable, got null"],
  [() => mergeSortedBy([1], [2]), "mergeSortedBy: key must be a function, got an array"],
  [() => [...mergeSorted([{}])], "mergeSorted: a key must be"],
  [() => [...mergeSorted([1], ["a"])], "mergeSorted: a key must be a number"],
  [() => nthCartesian(2 ** 53, [1]), "nthCartesian: index must be a safe integer or a bigint"],
  [() => nthCartesian(2, "ab"), "index must be within a product of size 2, got 2"],
  [() => nthCartesian(-3, "ab"), "index must be within a product of size 2, got -3"],
  [() => nthCartesian(0, countFrom()), "the length of input 1 must be finite"],
])("names what is wrong in %s", (call, message) => {
  expect(call).toThrow(message);
});
