import { isMatrix, matrix } from "@millrace/matrix";

/** One value of every supported kind. The version-1 fixture holds these, so never change one. */
export const KINDS: Record<string, () => unknown> = {
  undefined: () => undefined,
  null: () => null,
  boolean: () => false,
  number: () => 0.1 + 0.2,
  "special numbers": () => [Number.NaN, -0, Infinity, -Infinity],
  text: () => "naïve 😀 \0 \ud800 '; DROP TABLE results; --",
  BigInt: () => -(2n ** 70n),
  Date: () => new Date(1e12),
  list: () => [1, [undefined], []],
  record: () => ({ b: 1, a: { c: undefined } }),
  "record with odd keys": () => JSON.parse('{"__proto__":{"a":1},"constructor":2,"$":["Date",0]}'),
  "bare record": () => Object.assign(Object.create(null), { a: 1 }),
  Map: () =>
    new Map<unknown, unknown>([
      [{ a: 1 }, 2n],
      ["b", new Set()],
    ]),
  Set: () => new Set([2, "1"]),
  Buffer: () => Buffer.from([0, 255]),
  Int8Array: () => Int8Array.of(-128, 127),
  Uint8Array: () => Uint8Array.of(0, 255),
  Uint8ClampedArray: () => Uint8ClampedArray.of(0, 255),
  Int16Array: () => Int16Array.of(-300, 1),
  Uint16Array: () => Uint16Array.of(300, 1),
  Int32Array: () => Int32Array.of(-70_000, 1),
  Uint32Array: () => Uint32Array.of(2 ** 32 - 1, 1),
  Float32Array: () => Float32Array.of(0.5, Number.NaN, -0),
  Float64Array: () => Float64Array.of(0.1, Number.NaN, -0),
  BigInt64Array: () => BigInt64Array.of(-(2n ** 63n), 1n),
  BigUint64Array: () => BigUint64Array.of(2n ** 64n - 1n, 1n),
  Matrix: () => matrix(Float64Array.of(1, 2, 3, 4, 5, 6), [2, 3]).transpose(),
};

/** A matrix hides its cells from a test's equality. */
export function comparable(value: unknown) {
  return isMatrix(value) ? { matrix: value.toNested() } : value;
}
