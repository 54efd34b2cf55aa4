import { expect, it } from "vitest";
import { isInert } from "./is-inert.ts";

it("is true of plain data around typed arrays of any length", () => {
  expect(isInert([1, null, { name: "a", samples: [new Float64Array(1000)] }])).toBe(true);
});

it.each([
  ["a getter", Object.defineProperty({}, "n", { get: Math.random, enumerable: true })],
  ["a getter in a list", Object.defineProperty([0], 0, { get: Math.random })],
  ["a getter in a list, not enumerable", Object.defineProperty([], 0, { get: Math.random })],
  ["a proxy", new Proxy({}, {})],
  ["shared memory", new Int32Array(new SharedArrayBuffer(4))],
  ["a map, which it does not search", new Map()],
  ["too many parts", Array.from({ length: 20 }, () => [1, 2, 3])],
])("is false of a value that holds %s", (_, part) => {
  expect(isInert([{ part }])).toBe(false);
});
