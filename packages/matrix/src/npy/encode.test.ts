import fc from "fast-check";
import { expect, test } from "vitest";
import { matrix, span } from "../index.ts";
import { decodeNpy, encodeNpy } from "./index.ts";

const descr = (bytes) => /'descr': '(.*?)'/.exec(Buffer.from(bytes).toString("latin1"))[1];
const uint64 = fc.bigInt(2n ** 63n, 2n ** 64n - 1n);
const int64 = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);

test.each([
  ["<f8", Float64Array, fc.double()],
  ["<f4", Float32Array, fc.float()],
  ["<i4", Int32Array, fc.integer()],
  ["<i2", Int16Array, fc.integer()],
  ["|i1", Int8Array, fc.integer()],
  ["<u4", Uint32Array, fc.integer()],
  ["<u2", Uint16Array, fc.integer()],
  ["|u1", Uint8Array, fc.integer()],
  ["|u1", Uint8ClampedArray, fc.nat(255)],
  ["|u1", Buffer, fc.integer()],
  ["<i8", BigInt64Array, int64],
  ["<u8", BigUint64Array, int64],
  ["<f8", Array, fc.double()],
  ["|b1", Array, fc.boolean()],
  ["<i8", Array, int64],
  ["<u8", Array, uint64],
])("any view survives as %s (%#)", (dtype, Kind, cell) => {
  const matrices = fc.array(fc.nat(3), { maxLength: 4 }).chain((shape) => {
    const length = shape.reduce((a, b) => a * b, 1);
    const cells = fc.array(cell, { minLength: length, maxLength: length });
    return cells.map((values) => matrix(Kind.from(values), shape));
  });
  const views = fc.constantFrom(
    (m) => m,
    (m) => m.transpose(),
    (m) => m.broadcastTo([2, ...m.shape]),
    (m) => m.select(...m.shape.map(() => span(1))),
    (m) => m.select(...m.shape.map(() => span(null, null, -2))),
  );
  fc.assert(
    fc.property(matrices, views, (m, view) => {
      const source = view(m);
      const bytes = encodeNpy(source);
      const back = decodeNpy(bytes);
      expect([back.shape, back.toFlat()]).toEqual([source.shape, source.toFlat()]);
      expect(descr(bytes)).toBe(Kind === Array && source.shape.includes(0) ? "<f8" : dtype);
      expect(encodeNpy(back)).toEqual(bytes);
    }),
  );
});

test("the data is aligned to 64 bytes, however many axes there are", () => {
  for (let axes = 0; axes <= 32; axes++) {
    const bytes = encodeNpy(matrix(Uint8Array.of(7), Array(axes).fill(1)));
    expect([bytes.length % 64, ...bytes.slice(-2)]).toEqual([1, 10, 7]);
    expect(decodeNpy(bytes).shape).toHaveLength(axes);
  }
});

test("only the cells in view decide the dtype", () => {
  expect(descr(encodeNpy(matrix(["title", true]).select(span(1))))).toBe("|b1");
});

test.each([
  [[1, 2], TypeError, "m must be a matrix, got an array"],
  [matrix(["1"]), TypeError, 'the cell at [0] must be a number, a bigint or a boolean, got "1"'],
  [
    matrix(Array(1)),
    TypeError,
    "the cell at [0] must be a number, a bigint or a boolean, got undefined",
  ],
  [matrix([true, 1]), TypeError, "the cell at [1] must be a boolean like the first, got 1"],
  [matrix([1, 2n]), TypeError, "the cell at [1] must be a number like the first, got 2n"],
  [
    matrix([1, 2, null, 4, 5, 6], [2, 3]).transpose(),
    TypeError,
    "the cell at [2, 0] must be a number like the first, got null",
  ],
  [
    matrix([-1n, 2n ** 64n]),
    RangeError,
    "the cell at [1], 18446744073709551616n, fits neither int64 nor uint64",
  ],
  [
    matrix([-(2n ** 63n) - 1n]),
    RangeError,
    "the cell at [0], -9223372036854775809n, fits neither int64 nor uint64",
  ],
  [
    matrix([2n ** 63n, -1n]),
    RangeError,
    "the cell at [1], -1n, needs int64, but the cell at [0], 9223372036854775808n, needs uint64",
  ],
])("what would not survive is refused (%#)", (m, Kind, message) => {
  expect(() => encodeNpy(m)).toThrow(new Kind(`encodeNpy: ${message}`));
});
