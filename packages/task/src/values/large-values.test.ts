import { createHash } from "node:crypto";
import { runInNewContext } from "node:vm";
import { partial } from "@millrace/core";
import { adapt, isMatrix, matrix } from "@millrace/matrix";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { findIn, packFor, packPlan, readPlan, taskInfo, unpack } from "../extend/index.ts";
import { decodeValue, encodeValue, fingerprint, seedFrom, task, toPlan } from "../index.ts";

const LIMIT = 256 * 1024 * 1024;
const echo = task("echo", (value) => value, { version: 1 });
const sha256 = (text) => createHash("sha256").update(text).digest("hex");

/** The format of docs/formats.md, written as plainly as it can be. */
function reference(value, isSorted) {
  const list = (items) => `[${items.map((item) => reference(item, isSorted)).join(",")}]`;
  const tag = (...parts) => `{"$":${list(parts)}}`;
  if (value === undefined) return tag("Undefined");
  if (typeof value === "bigint") return tag("BigInt", String(value));
  if (Object.is(value, -0)) return tag("Number", "-0");
  if (typeof value === "number" && !Number.isFinite(value)) return tag("Number", String(value));
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return list(value);
  if (value instanceof Date) return tag("Date", value.getTime());
  if (value instanceof Set) return tag("Set", [...value]);
  if (value instanceof Map) return tag("Map", [...value].flat());
  if (isMatrix(value)) return tag("Matrix", value.shape, value.copy().toStrided().data);
  if (ArrayBuffer.isView(value)) {
    const { buffer, byteOffset, byteLength, BYTES_PER_ELEMENT: width } = value;
    const bytes = Buffer.from(buffer.slice(byteOffset, byteOffset + byteLength));
    const nan = width === 8 ? "000000000000f87f" : "0000c07f";
    for (let i = 0; i < value.length; i++) {
      if (Number.isNaN(value[i])) bytes.write(nan, i * width, "hex");
    }
    return tag(value.constructor.name, bytes.toString("base64"));
  }
  const keys = isSorted ? Object.keys(value).sort() : Object.keys(value);
  const flat = keys.flatMap((key) => [key, value[key]]);
  if (Object.getPrototypeOf(value) === null) return tag("Bare", flat);
  if (keys.includes("$")) return tag("Object", flat);
  return `{${keys.map((key) => `${JSON.stringify(key)}:${reference(value[key], isSorted)}`)}}`;
}

/** Random bytes, which as floats include NaNs of many patterns. */
const noise = createHash("shake256", { outputLength: 200_000 }).update("noise").digest();
const around = (...sizes) =>
  fc.tuple(fc.constantFrom(...sizes), fc.nat(4)).map(([size, more]) => size + more - 2);

const typed = fc
  .tuple(
    fc.constantFrom(Float64Array, Float32Array, Int16Array, BigInt64Array, Uint8Array, Buffer),
    around(2, 200, 4096, 6144, 12_288),
  )
  .map(([Kind, words]) => {
    const { buffer } = new Uint8Array(noise);
    if (Kind === Buffer) return Buffer.from(buffer, 3, 7 * words);
    return new Kind(buffer, 8, (8 * words) / Kind.BYTES_PER_ELEMENT);
  });
const matrices = fc.tuple(typed, fc.nat(5)).map(([data, view]) => {
  const rows = data.length >> 1;
  const whole = matrix(data.subarray(0, 2 * rows), [rows, 2]);
  if (view === 0) return adapt([data, data]);
  return [whole, whole.transpose(), whole.select("1:"), whole.select("::-1"), matrix([-0, "a"])][
    view - 1
  ];
});
const longText = fc
  .tuple(around(65_536), fc.constantFrom("😀😀", "\ud800😀", '"\n\\', '{"$":["Buffer","'))
  .map(([length, end]) => "é".repeat(length) + end);

const values = fc.anything({
  key: fc.constantFrom("b", "a", "$", "1", "__proto__"),
  values: [fc.double(), fc.constantFrom(undefined, null, true, 7n), typed, matrices, longText],
  maxKeys: 3,
  maxDepth: 2,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
});

describe("a value that is handled in pieces", () => {
  it("has the text, key and seed that the format states", () => {
    fc.assert(
      fc.property(values, (value) => {
        const canonical = reference(value, true);
        const plan = sha256('{"$":["Task","echo","v1"]}');
        expect(encodeValue(value) === reference(value, false)).toBe(true);
        expect(fingerprint(echo, value)).toBe(sha256(`millrace/key/1\n${plan}\n[${canonical}]`));
        expect(seedFrom(value)).toBe(
          Number.parseInt(sha256(`millrace/seed/1\n${canonical}`).slice(0, 8), 16),
        );
      }),
      { numRuns: 80, seed: 1 },
    );
  });

  it("comes back the same from text, from bytes and from a packed plan", () => {
    const find = findIn("test", [taskInfo(echo)]);
    fc.assert(
      fc.property(values, (value) => {
        const text = encodeValue(value);
        const packed = packFor("test", "value", value);
        const bound = readPlan("test", packPlan("test", partial(echo, value)).text, find);
        expect(packed.length).toBe(text.length);
        for (const copy of [decodeValue(text), unpack(packed), bound()]) {
          expect(encodeValue(copy) === text).toBe(true);
        }
      }),
      { numRuns: 80, seed: 2 },
    );
  });

  it.each([
    ["ASCII", "plain"],
    ["wider characters", "é€😀".repeat(30_000)],
  ])("has the same text at several megabytes, with %s", (_, note) => {
    const value = [note, new Int16Array(900_000).fill(-2), note, Buffer.alloc(4e6, noise), note];
    expect(encodeValue(value) === reference(value, false)).toBe(true);
  });

  it("gives every unpacked array a buffer of its own", () => {
    const rows = Array.from({ length: 400 }, (_, i) => new Float64Array(i ? 100 : 20_000).fill(i));
    const copies = unpack(packFor("test", "value", [...rows, rows[0]]));
    expect(copies.map((copy) => copy.buffer.byteLength)).toEqual(copies.map((c) => c.byteLength));
    expect(new Set([...rows, ...copies].map(({ buffer }) => buffer)).size).toBe(801);
    expect(copies.map((copy) => copy.at(-1))).toEqual([...rows.keys(), 0]);
  });

  it("is not decoded if it is damaged, or points at bytes that it does not have", () => {
    const text = encodeValue(new Float64Array(20_000));
    const damaged = ["-", "=", " ", "Ł"].map((c) => text.slice(0, 70_000) + c + text.slice(70_001));
    for (const bad of [...damaged, `[${text},{"$":["Bytes","Buffer",0,0,1]}]`, text.slice(0, -1)]) {
      expect(() => decodeValue(bad)).toThrow(SyntaxError);
    }
  });
});

const uses = {
  encodeValue,
  seedFrom,
  fingerprint: (value) => fingerprint(echo, value),
  toPlan: (value) => toPlan(partial(echo, value)),
  packFor: (value) => packFor("test", "value", value),
};

describe.each(Object.entries(uses))("%s", (_name, use) => {
  it.each([
    ["a Float32Array", () => new Float32Array(4)],
    ["a Float64Array", () => new Float64Array(20_000)],
    ["an Int8Array", () => runInNewContext("new Int8Array(500)")],
    ["a Buffer", () => Buffer.alloc(0)],
    ["a Buffer", () => Buffer.alloc(500)],
    ["an Array", () => new Array(500).fill(0)],
    ["a Date", () => new Date(0)],
    ["a Map", () => new Map()],
    ["a Set", () => new Set()],
    ["a Matrix", () => matrix(Float64Array.of(1))],
  ])("refuses a field on %s", (kind, make) => {
    const withField = (key) => () => use(Object.assign(make(), { [key]: "... 1 more items ]" }));
    expect(withField("sampleRate")).toThrow(`.sampleRate is an extra property on ${kind}`);
    expect(withField("it's: a")).toThrow(`["it's: a"] is an extra property on ${kind}`);
    expect(withField(Symbol("unit"))).toThrow("[Symbol(unit)] has a symbol as its key");
    expect(() => use(make())).not.toThrow();
  });

  it.each([
    ["a typed array", () => new Uint8Array(LIMIT * 0.75)],
    ["a typed array too long for any string", () => new Float64Array(LIMIT / 4)],
    ["a string", () => "x".repeat(LIMIT)],
    ["a typed matrix", () => matrix(Float64Array.of(1)).broadcastTo([40_000, 40_000])],
    ["a plain matrix", () => matrix([1]).broadcastTo([40_000, 40_000])],
  ])("refuses %s past the limit, and allocates nothing for it", (_what, make) => {
    const value = make();
    const before = process.memoryUsage.rss();
    expect(() => use(value)).toThrow(`past the limit of ${LIMIT} characters`);
    expect(process.memoryUsage.rss() - before).toBeLessThan(LIMIT / 8);
  });
});
