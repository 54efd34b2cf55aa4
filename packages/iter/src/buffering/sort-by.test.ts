import { explain, flow, pipe } from "@millrace/core";
import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { desc, minBy, sort, sortBy, toArray } from "../index.ts";

const sorted = (items, ...keys) => pipe(items, sortBy(...keys), toArray());
const itself = (item) => item;

it("equals a stable sort that compares key after key, with missing keys last", () => {
  const value = fc.constantFrom(
    -1,
    2,
    10,
    10n,
    Number.POSITIVE_INFINITY,
    Number.NaN,
    undefined,
    null,
  );
  const rows = fc.array(fc.tuple(value, value, value, fc.nat()), { maxLength: 120, size: "max" });
  const isMissing = (key) => key === undefined || key === null || Number.isNaN(key);
  const compare = (a, b, sign) =>
    isMissing(a) || isMissing(b) ? isMissing(a) - isMissing(b) : sign * ((a > b) - (a < b));
  const property = fc.property(
    rows,
    fc.array(fc.constantFrom(1, -1), { maxLength: 3 }),
    (items, signs) => {
      const keys = signs.map((sign, i) => (sign > 0 ? itself : desc)((row) => row[i]));
      const expected = items.toSorted((a, b) =>
        signs.reduce((order, sign, i) => order || compare(a[i], b[i], sign), 0),
      );
      expect(sorted(items, ...keys)).toEqual(expected);
    },
  );
  fc.assert(property);
});

it("orders text, numbers and big integers as < does, at any length", () => {
  const lists = [fc.string({ unit: "binary" }), fc.double({ noNaN: true }), fc.bigInt()].map(
    (key) => fc.array(key, { maxLength: 200, size: "max" }),
  );
  const property = fc.property(fc.oneof(...lists), (keys) => {
    expect(sorted(keys, itself)).toEqual(keys.toSorted((a, b) => (a > b) - (a < b)));
  });
  fc.assert(property);
});

it("computes a later key only for ties, and no key twice", () => {
  const [first, second, third] = [0, 1, 2].map((i) => vi.fn((word) => word[i]));
  const words = ["bbb", "aaa", "bab", "baa"];
  expect(sorted(words, first, second, third)).toEqual(["aaa", "baa", "bab", "bbb"]);
  expect(first.mock.calls).toEqual(words.map((word) => [word]));
  expect(second.mock.calls).toEqual([["bbb"], ["bab"], ["baa"]]);
  expect(third.mock.calls).toEqual([["bab"], ["baa"]]);
});

it("takes equal dates for a tie, and an invalid one for missing", () => {
  const rows = [
    [Number.NaN, 0],
    [5, 2],
    [5, 1],
    [9, 3],
  ];
  const byDate = desc(([time]) => new Date(time));
  expect(sorted(rows, byDate, ([, id]) => id).map(([, id]) => id)).toEqual([3, 1, 2, 0]);
});

it("keeps a key's direction through other functions, and turns it back with a second desc", () => {
  expect(sorted([1, -3, 2], flow(Math.abs, desc(itself)))).toEqual([-3, 2, 1]);
  expect(sorted([2, 1], desc(desc(itself)))).toEqual([1, 2]);
});

it("refuses keys that have no order", () => {
  expect(() => sorted([[1], [2]], itself)).toThrow(/^sortBy: a key must be .* got an array/);
  expect(() => sorted([1, "a"], itself)).toThrow(
    'sortBy: a key must be a number, as another is, got "a"',
  );
  expect(() => [...sort()([{}, {}])]).toThrow(/^sort: a key must be/);
  expect(() => minBy(desc(itself))([1, 2])).toThrow(/^minBy: a key must be/);
});

it("prints its keys", () => {
  const size = (row) => row.size;
  expect(explain(sortBy(desc(size)))).toBe("sortBy(desc(size))");
});

it("sort orders numbers by size unless told otherwise", () => {
  expect([...sort()([10, undefined, 9, 1])]).toEqual([1, 9, 10, undefined]);
  expect([...sort((a, b) => b.length - a.length)(["b", "cc", "a"])]).toEqual(["cc", "b", "a"]);
});
