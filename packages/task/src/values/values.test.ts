import { runInNewContext } from "node:vm";
import { adapt, isMatrix, labelled, matrix } from "@millrace/matrix";
import { decodeNpy, encodeNpy } from "@millrace/matrix/npy";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decodeValue, encodeValue } from "../index.ts";

const again = (value) => decodeValue(encodeValue(value));
const nest = (depth, wrap) => Array.from({ length: depth }).reduce((inner) => wrap(inner), 0);

const anything = fc.anything({
  key: fc.oneof(fc.string(), fc.constantFrom("$", "__proto__", "1")),
  values: [
    fc.double(),
    fc.string({ unit: "binary" }),
    fc.constantFrom(undefined, null, true, -0, Number.NaN, "\ud800", '"$"', "$"),
  ],
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withTypedArray: true,
  withNullPrototype: true,
});

describe("a round trip", () => {
  it("gives an equal value, in the same order, through text that is valid UTF-8", () => {
    fc.assert(
      fc.property(anything, (value) => {
        const text = Buffer.from(encodeValue(value)).toString();
        expect(decodeValue(text)).toStrictEqual(value);
        expect(encodeValue(decodeValue(text))).toBe(text);
      }),
      { numRuns: 2000 },
    );
  });

  it("keeps records that look like tags, or name a prototype", () => {
    for (const text of [
      '{"$":["Undefined"]}',
      '{"__proto__":{"a":1},"b":{"$":1}}',
      '{"constructor":1}',
    ]) {
      expect(JSON.stringify(again(JSON.parse(text)))).toBe(text);
    }
  });

  it("keeps only the viewed part of a typed array, and a buffer as a buffer", () => {
    expect(again(BigInt64Array.of(1n, -2n, 3n).subarray(1, 2))).toStrictEqual(
      BigInt64Array.of(-2n),
    );
    expect(again(Buffer.from("abc"))).toStrictEqual(Buffer.from("abc"));
  });

  it.each(
    [
      matrix(Int16Array.of(1, 2, 3, 4, 5, 6), [2, 3]).transpose(),
      matrix([new Date(0), undefined, [1]]),
      adapt([
        [1, -0],
        [3, 4],
      ]).select("::-1"),
      decodeNpy(encodeNpy(matrix([true, false]))),
      matrix([7], []),
      matrix([], [0, 2]),
    ].map((m) => [m]),
  )("keeps a matrix's shape and cells (%#)", (m) => {
    const back = again(m);
    expect(isMatrix(back)).toBe(true);
    expect([back.shape, back.toFlat()]).toStrictEqual([m.shape, m.toFlat()]);
  });

  it("keeps a matrix's kind of storage", () => {
    expect(again(matrix(Uint8Array.of(1))).toStrided().data).toStrictEqual(Uint8Array.of(1));
  });

  it("takes values from another realm", () => {
    const foreign = runInNewContext("({ a: [new Map([[1, new Date(0)]])], b: Uint8Array.of(1) })");
    expect(again(foreign)).toStrictEqual({ a: [new Map([[1, new Date(0)]])], b: Uint8Array.of(1) });
  });

  it("works to the stated depth, in every container", () => {
    for (const wrap of [
      (x) => [x],
      (x) => ({ x }),
      (x) => ({ $: x }),
      (x) => new Map([[1, x]]),
      (x) => matrix([x]),
    ]) {
      const text = encodeValue(nest(256, wrap));
      expect(encodeValue(decodeValue(text))).toBe(text);
      expect(() => encodeValue(nest(257, wrap))).toThrow("is nested more than 256 deep");
    }
  });
});

it("writes every NaN alike", () => {
  const odd = new Float64Array(BigUint64Array.of(0xfff8_0000_0000_0001n).buffer);
  expect(encodeValue(odd)).toBe(encodeValue(Float64Array.of(Number.NaN)));
});

describe("what would not come back is refused by its path", () => {
  const loop = { list: [] };
  loop.list.push(loop);
  class Point {}
  class Stack extends Array {}

  it.each([
    [{ a: [1, () => {}] }, "value.a[1] is a function"],
    [{ "a b": Symbol() }, 'value["a b"] is a symbol'],
    [new Map([["k", new Point()]]), "value.values()[0] is an instance of Point"],
    [new Set([1, /a/]), "value.values()[1] is an instance of RegExp"],
    [[new Stack()], "value[0] is an instance of Stack"],
    [new Error("x"), "value is an instance of Error"],
    [Promise.resolve(), "value is an instance of Promise"],
    [Object.create({ inherited: 1 }), "value is an instance of Object"],
    [matrix([1, new URL("a:b")]), "value.toFlat()[1] is an instance of URL"],
    [labelled(matrix([1]), { a: [1] }), "value is an instance of LabelledMatrix"],
    [loop, "value.list[0] leads back to a value that holds it"],
    [new Array(2), "value[0] is a hole"],
    ["a".match(/a/), "value.index is an extra property"],
    [{ [Symbol("s")]: 1 }, "value[Symbol(s)] has a symbol as its key"],
  ])("case %#", (value, message) => {
    expect(() => encodeValue(value)).toThrow(TypeError);
    expect(() => encodeValue(value)).toThrow(`encodeValue: ${message}`);
  });

  it("stops at the limit of length, however much is shared", () => {
    const long = "x".repeat(1 << 20);
    const doubled = Array.from({ length: 40 }).reduce((inner) => [inner, inner], long);
    expect(() => encodeValue(doubled)).toThrow("past the limit");
  });
});

describe("decoding any text gives a value or a SyntaxError", () => {
  function check(text) {
    try {
      encodeValue(decodeValue(text));
    } catch (error) {
      expect(error).toBeInstanceOf(SyntaxError);
      expect(error.message).toMatch(/^decodeValue: /);
    }
  }

  it("for damaged encodings", () => {
    const damage = fc.tuple(anything, fc.nat(), fc.nat(3), fc.string({ maxLength: 2 }));
    fc.assert(
      fc.property(damage, ([value, at, cut, put]) => {
        const text = encodeValue(value);
        check(text.slice(0, at % text.length) + put + text.slice((at % text.length) + cut));
      }),
      { numRuns: 2000 },
    );
  });

  it("for tags with the wrong parts", () => {
    const kinds =
      "Number BigInt Date Set Map Object Bare Matrix Buffer Float64Array Task constructor";
    const tags = fc.tuple(
      fc.constantFrom(...kinds.split(" ")),
      fc.array(fc.jsonValue({ maxDepth: 2 }), { maxLength: 3 }),
    );
    fc.assert(
      fc.property(tags, ([kind, parts]) => check(JSON.stringify({ $: [kind, ...parts] }))),
      { numRuns: 3000 },
    );
  });

  it("for a great depth, a huge shape and a partial item", () => {
    const texts = [
      `${"[".repeat(50_000)}{"$":1}${"]".repeat(50_000)}`,
      '{"$":["Matrix",[1000000000],[]]}',
      '{"$":["Float64Array","AAAA"]}',
    ];
    for (const text of texts) expect(() => decodeValue(text)).toThrow(SyntaxError);
  });
});
