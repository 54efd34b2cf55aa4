import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, it } from "vitest";
import { byValue } from "./by-value.ts";

class Secret {
  #value = Math.random();
  read = () => this.#value;
}

const symbol = Symbol("s");
const secret = new Secret();
const distinct = () => [
  ...[undefined, null, "null", 0, -0, 0n, "0", NaN, true, "", "a,b", '"a","b"', "#1", "^0"],
  ...[[], [undefined], new Array(1), [[]], ["a", "b"], Object.assign([], { a: 1 })],
  ...[{}, Object.create(null), { a: undefined }, { a: 1 }, { [symbol]: 1 }, { constructor: 1 }],
  ...[JSON.parse('{"__proto__":1}'), new Map(), new Map([["a", 1]]), new Map([[["a"], 1]])],
  ...[new Set(), new Set(["a", 1]), new Date(0), new Date(1), /a/, /a/i, new ArrayBuffer(1)],
  ...[Uint8Array.of(1), Int8Array.of(1), Uint8Array.of(1, 2).subarray(1), Float64Array.of(-0)],
  ...[Float64Array.of(0), symbol, Symbol.for("s"), secret, Math.abs, Math.sign],
];

it("gives equal keys to equal values, and to no others", () => {
  const keys = distinct().map((value) => byValue(value));
  expect(distinct().map((value) => byValue(value))).toEqual(keys);
  expect(new Set(keys).size).toBe(keys.length);
  expect(new Set([byValue(), byValue(undefined), byValue(1, 2), byValue([1, 2])]).size).toBe(4);
});

it("ignores the order of keys and members", () => {
  const entries = [
    ["a", 1],
    ["b", { c: 2 }],
  ];
  for (const make of [Object.fromEntries, (e) => new Map(e), (e) => new Set(e)]) {
    expect(byValue(make(entries))).toBe(byValue(make(entries.toReversed())));
  }
});

it("compares class instances by identity, since their state may be hidden", () => {
  expect(byValue(new Secret())).not.toBe(byValue(new Secret()));
  expect(byValue(new URL("a:b"))).not.toBe(byValue(new URL("a:c")));
});

it("follows cycles, and takes a shared part for two equal ones", () => {
  const loop = (toRoot: boolean) => {
    const root = { inner: {} };
    Object.assign(root.inner, { back: toRoot ? root : root.inner });
    return root;
  };
  expect(byValue(loop(true))).toBe(byValue(loop(true)));
  expect(byValue(loop(true))).not.toBe(byValue(loop(false)));
  const part = [1];
  expect(byValue(part, part)).toBe(byValue([1], [1]));
});

it("reads to any depth", () => {
  const list = (end: number) => Array.from({ length: 50_000 }).reduce((n) => ({ n, v: 1 }), end);
  const [key, same, other] = [1, 1, 2].map((end) => byValue(list(end)));
  expect([key === same, key === other]).toEqual([true, false]);
});

it("agrees with deep equality", () => {
  const data = fc.anything({
    key: fc.constantFrom("a", "a:", '"'),
    values: [fc.constantFrom(0, -0, "0", ",", undefined)],
    maxKeys: 2,
    maxDepth: 2,
    withMap: true,
    withSet: true,
  });
  const property = fc.property(fc.clone(data, 2), data, ([a, twin], b) => {
    expect(byValue(a)).toBe(byValue(twin));
    if (byValue(a) === byValue(b)) expect(isDeepStrictEqual(a, b)).toBe(true);
  });
  fc.assert(property, { numRuns: 1000 });
});
