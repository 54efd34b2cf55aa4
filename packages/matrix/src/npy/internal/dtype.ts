import { describe } from "../../internal/errors.ts";
import { booleanStorage } from "../../internal/storage/boolean.ts";
import type { Storage } from "../../internal/storage/storage.ts";
import { typedArrayStorage } from "../../internal/storage/typed-array.ts";

/** The typed array for each of NumPy's type codes: a kind, then the bytes in a cell. */
const ARRAYS = {
  f8: "Float64Array",
  f4: "Float32Array",
  f2: "Float16Array",
  i8: "BigInt64Array",
  i4: "Int32Array",
  i2: "Int16Array",
  i1: "Int8Array",
  u8: "BigUint64Array",
  u4: "Uint32Array",
  u2: "Uint16Array",
  u1: "Uint8Array",
  b1: "Uint8Array",
} as const;

const UNSUPPORTED: Record<string, string> = {
  c: "complex numbers",
  U: "Unicode strings",
  S: "byte strings",
  O: "pickled Python objects",
  M: "dates",
  m: "durations",
  V: "raw bytes",
};

export type Dtype = keyof typeof ARRAYS;

function isDtype(code: string): code is Dtype {
  return Object.hasOwn(ARRAYS, code);
}

export function cellBytes(dtype: Dtype): number {
  return Number(dtype[1]);
}

/** NumPy's mark for the byte order of typed arrays on this machine. */
function nativeOrder(): "<" | ">" {
  return new Uint8Array(Uint16Array.of(1).buffer)[0] === 1 ? "<" : ">";
}

export function refuseDtype(what: string): never {
  throw new TypeError(
    `decodeNpy: ${what} is not supported; save booleans, integers or floats of up to 64 bits`,
  );
}

/** Reads a description such as `<f8`. It is `swapped` if its byte order is not this machine's. */
export function parseDescr(descr: string): { dtype: Dtype; swapped: boolean } {
  const code = descr.replace(/^[<>|=]/, "");
  if (isDtype(code)) {
    return { dtype: code, swapped: /^[<>]/.test(descr) && descr[0] !== nativeOrder() };
  }
  const kind = UNSUPPORTED[code.charAt(0)];
  refuseDtype(`dtype ${describe(descr)}${kind ? ` (${kind})` : ""}`);
}

export function formatDescr(dtype: Dtype): string {
  return (cellBytes(dtype) === 1 ? "|" : nativeOrder()) + dtype;
}

/** The dtype of the numbers in a kind of typed array. */
export function dtypeOfArray(name: string | undefined): Dtype | undefined {
  if (name === "Uint8ClampedArray") return "u1";
  return Object.keys(ARRAYS)
    .filter(isDtype)
    .find((dtype) => ARRAYS[dtype] === name);
}

/** Views a buffer, from an aligned offset to its end, as cells in this machine's byte order. */
export function storageOver(dtype: Dtype, buffer: ArrayBufferLike, offset = 0): Storage<unknown> {
  if (dtype === "b1") return booleanStorage(new Uint8Array(buffer, offset));
  const Kind = Reflect.get(globalThis, ARRAYS[dtype]);
  // Every name in the table is a typed array's, so there is a storage.
  return typedArrayStorage(new Kind(buffer, offset)) as Storage<unknown>;
}
