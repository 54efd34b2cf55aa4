import { inspect } from "node:util";
import { expect, it } from "vitest";
import { fromFunction, matrix, zeros } from "../index.ts";

it("aligns the cells, and sets blocks apart", () => {
  const cube = fromFunction([2, 2, 2], (a, b, c) => 100 * a + 10 * b + c);
  expect(inspect(cube)).toBe(`Matrix [2, 2, 2]
[[[  0,   1],
  [ 10,  11]],

 [[100, 101],
  [110, 111]]]`);
});

it("leaves out the middle of a large matrix", () => {
  expect(String(fromFunction([40, 40], (row, column) => row + column))).toBe(`Matrix [40, 40]
[[ 0,  1,  2, ..., 37, 38, 39],
 [ 1,  2,  3, ..., 38, 39, 40],
 [ 2,  3,  4, ..., 39, 40, 41],
 ...,
 [37, 38, 39, ..., 74, 75, 76],
 [38, 39, 40, ..., 75, 76, 77],
 [39, 40, 41, ..., 76, 77, 78]]`);
});

it("stays short with many axes, and wraps long rows", () => {
  expect(String(zeros([]).broadcastTo(Array(30).fill(2))).length).toBeLessThan(100_000);
  const lines = String(zeros([500])).split("\n");
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(80);
});

it("shows any kind of cell briefly, and any shape", () => {
  const cells = [1 / 3, -0, 2n, "a\nb", null, {}, 123456789.5];
  expect(cells.map((cell) => String(matrix([cell], [])).split("\n")[1])).toEqual([
    "0.333333",
    "-0",
    "2n",
    '"a\\nb"',
    "null",
    "{…}",
    "123456789.5",
  ]);
  expect(String(zeros([1e9, 0]))).toBe("Matrix [1000000000, 0]\n[]");
});

it("turns into JSON, with big integers as text", () => {
  const json = JSON.stringify(matrix(BigInt64Array.of(2n ** 62n, 1n), [2, 1]).transpose());
  expect(json).toBe('{"shape":[1,2],"data":["4611686018427387904","1"]}');
});
