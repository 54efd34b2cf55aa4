import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { adapt, ellipsis, fromFunction, fromNested } from "../src/index.ts";

const square = () => [
  [1, 2],
  [3, 4],
];
const wrapped = (depth) => (depth === 0 ? 1 : [wrapped(depth - 1)]);

describe.each([
  ["adapt", adapt],
  ["fromNested", fromNested],
])("%s", (op, make) => {
  test("undoes toNested", () => {
    const shapes = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 1, maxLength: 5 });
    fc.assert(
      fc.property(shapes, (shape) => {
        const plain = fromFunction(shape, (...position) => position.join());
        const m = make(plain.toNested());
        expect([m.shape, m.toFlat()]).toEqual([shape, plain.toFlat()]);
      }),
    );
  });

  test("takes empty rows, typed rows and rows from another realm", () => {
    expect(make([]).shape).toEqual([0]);
    expect(make([[], []]).shape).toEqual([2, 0]);
    expect(make([Int8Array.of(1), [2.5]]).toNested()).toEqual([[1], [2.5]]);
    expect(make(runInNewContext("[[1], Int8Array.of(2)]")).toNested()).toEqual([[1], [2]]);
  });

  test("keeps text and objects whole", () => {
    expect(make([["ab", { length: 2 }]]).toNested()).toEqual([["ab", { length: 2 }]]);
  });

  // biome-ignore format: a table
  test.each([
    [[[1, 2], [3]], "[1] is a row of length 1, where shape [2, 2] needs a row of length 2"],
    [[[], [1]], "[1] is a row of length 1, where shape [2, 0] needs a row of length 0"],
    [[[[1], [2]], [[3], [4, 5]]], "[1][1] is a row of length 2, where shape [2, 2, 1] needs a row of length 1"],
    [[[1], "a"], '[1] is "a", where shape [2, 1] needs a row of length 1'],
    [[[1], undefined], "[1] is undefined, where shape [2, 1] needs a row of length 1"],
    [[[1, [2]]], "[0][1] is a row of length 1, where shape [1, 2] needs a cell"],
  ])("refuses ragged %j by the path of the odd row", (rows, problem) => {
    expect(() => make(rows)).toThrow(new RangeError(`${op}: the rows are ragged: ${problem}`));
  });

  test("refuses a cycle, but not a row that is used twice", () => {
    const [first, later] = [[], [[1, 2]]];
    first.push(first);
    later.push(later);
    expect(() => make(first)).toThrow(`${op}: the row at [0] contains itself`);
    expect(() => make(later)).toThrow(`${op}: the row at [1] contains itself`);
    expect(make(Array(2).fill([1])).shape).toEqual([2, 1]);
  });

  test("refuses nesting past the limit of axes", () => {
    expect(make(wrapped(32)).shape).toHaveLength(32);
    expect(() => make(wrapped(33))).toThrow(`${op}: a matrix has at most 32 axes`);
  });
});

test("fromNested shares nothing with its rows, and is writable even if they are frozen", () => {
  const rows = [Object.freeze([1]), [2]];
  const m = fromNested(rows);
  m.set(0, 0, 9);
  rows[1][0] = 8;
  expect([m.toFlat(), rows.flat()]).toEqual([
    [9, 2],
    [1, 8],
  ]);
});

test("fromNested gives a lone value no axes, and refuses what is neither value nor rows", () => {
  expect([fromNested(7).shape, fromNested("ab").get()]).toEqual([[], "ab"]);
  for (const rows of [undefined, null, new Set([1])]) {
    expect(() => fromNested(rows)).toThrow("fromNested: rows must be an array or a typed array");
  }
});

test("a row that is replaced later is read and written, by earlier views too", () => {
  const rows = square();
  const column = adapt(rows).select(":, 1");
  rows[1] = [5, 6];
  expect(column.toFlat()).toEqual([2, 6]);
  column.set(1, 9);
  expect(rows[1]).toEqual([5, 9]);
});

test("rows that grow leave the shape as it was", () => {
  const rows = square();
  const m = adapt(rows);
  rows.push([5, 6]);
  rows[0].push(7);
  expect(m.toNested()).toEqual(square());
});

test("rows that shrink give an error, and are not written to", () => {
  const rows = square();
  const m = adapt(rows);
  rows[1] = [3];
  const message = "adapt: the rows no longer have shape [2, 2]: [1] is now a row of length 1";
  expect(() => m.get(1, 1)).toThrow(message);
  expect(() => m.assign(ellipsis, 0)).toThrow(message);
  expect(rows).toEqual([[1, 2], [3]]);
  rows.pop();
  expect(() => m.get(1, 0)).toThrow("the outer array is now a row of length 1");
});

test("one frozen row makes the view read-only, and a frozen list of rows does not", () => {
  expect(() => adapt([[1], Object.freeze([2])]).set(0, 0, 9)).toThrow("read-only");
  const rows = Object.freeze(square());
  adapt(rows).set(0, 0, 9);
  expect(rows[0]).toEqual([9, 2]);
});
