import { createHash } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { flow, partial, partialNamed } from "@millrace/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { keyMaker } from "../extend/index.ts";
import { fingerprint, seedFrom, task } from "../index.ts";

const f = task("f", (...args) => args, { version: 1 });
const sha256 = (text) => createHash("sha256").update(text).digest("hex");

it("keys and seeds are what the format says", () => {
  const plan = sha256('{"$":["Call","partial",[{"$":["Task","f","v1"]},1]]}');
  expect(fingerprint(partial(f, 1), { b: 1, a: 2 })).toBe(
    sha256(`millrace/key/1\n${plan}\n[{"a":2,"b":1}]`),
  );
  expect(seedFrom("a")).toBe(Number.parseInt(sha256('millrace/seed/1\n"a"').slice(0, 8), 16));
});

it("do not depend on the order of keys, at any depth, bound or passed", () => {
  fc.assert(
    fc.property(fc.dictionary(fc.string({ unit: "binary" }), fc.nat()), (record) => {
      const [a, b] = [Object.entries(record), Object.entries(record).reverse()].map((entries) => ({
        inner: new Map([[1, Object.fromEntries(entries)]]),
      }));
      expect(fingerprint(partialNamed(f, a), a)).toBe(fingerprint(partialNamed(f, b), b));
      expect(seedFrom(a)).toBe(seedFrom(b));
    }),
  );
});

it("differ for calls that a function could tell apart", () => {
  const values = [
    0,
    -0,
    "0",
    0n,
    null,
    undefined,
    Number.NaN,
    [0],
    { 0: 0 },
    {},
    { a: undefined },
    new Date(0),
    Uint8Array.of(0),
    Int8Array.of(0),
    new Set([1, 2]),
    new Set([2, 1]),
    "\ud800",
    "\ufffd",
    { $: ["Undefined"] },
  ];
  const keys = [
    ...values.flatMap((value) => [fingerprint(f, value), fingerprint(partial(f, value))]),
    fingerprint(f),
    fingerprint(f, 0, 0),
    fingerprint(flow(f, f)),
    fingerprint(task("g", f, { version: 1 })),
    fingerprint(task("f", f, { version: 2 })),
  ];
  expect(new Set(keys).size).toBe(keys.length);
});

it("are equal only for equal values", () => {
  const small = fc.anything({
    maxDepth: 2,
    maxKeys: 2,
    key: fc.constantFrom("a", "$"),
    values: [fc.constantFrom(0, "0", undefined, null)],
    withMap: true,
    withSet: true,
  });
  const seen = new Map();
  fc.assert(
    fc.property(small, (value) => {
      const key = fingerprint(f, value);
      if (!seen.has(key)) seen.set(key, value);
      expect(isDeepStrictEqual(seen.get(key), value)).toBe(true);
    }),
    { numRuns: 5000 },
  );
});

it("follow bound data that changes", () => {
  const series = [1];
  const bound = partialNamed(f, { series });
  const before = fingerprint(bound);
  series.push(2);
  expect(fingerprint(bound)).not.toBe(before);
  expect([bound, partialNamed(f, { n: 1 })].map((fn) => keyMaker("test", fn).isFixed)).toEqual([
    false,
    true,
  ]);
});

it("name an argument that has no encoding", () => {
  expect(() => fingerprint(f, 1, { f })).toThrow("fingerprint: args[1].f is a function");
  expect(() => seedFrom([Symbol()])).toThrow("seedFrom: value[0] is a symbol");
  expect(() => seedFrom("run", 2)).toThrow("seedFrom: it takes one value, got 2; put several in");
  expect(() => seedFrom()).toThrow("seedFrom: it takes one value, got 0");
});
