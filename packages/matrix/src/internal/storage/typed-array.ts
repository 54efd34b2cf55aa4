import { checkNumber } from "./numbers.ts";
import type { Driver, Storage } from "./storage.ts";

type Cells = Record<number, unknown>;
type Access = Pick<Driver<unknown, Cells>, "read" | "write">;

// The rows are alike on purpose. The engine learns the kind of array at each `a[i]` in the source,
// and one that has met more than four kinds is several times slower from then on.
// biome-ignore format: a table
const access: Record<string, Access> = {
  Float64Array:      { read: (a, i) => a[i], write: (a, i, value) => { if (typeof value !== "number") checkNumber("set", value); a[i] = value; } },
  Float32Array:      { read: (a, i) => a[i], write: (a, i, value) => { if (typeof value !== "number") checkNumber("set", value); a[i] = value; } },
  Float16Array:      { read: (a, i) => a[i], write: (a, i, value) => { if (typeof value !== "number") checkNumber("set", value); a[i] = value; } },
  Int32Array:        { read: (a, i) => a[i], write: (a, i, value) => { if (typeof value !== "number") checkNumber("set", value); a[i] = value; } },
  Int16Array:        { read: (a, i) => a[i], write: (a, i, value) => { if (typeof value !== "number") checkNumber("set", value); a[i] = value; } },
  Int8Array:         { read: (a, i) => a[i], write: (a, i, value) => { if (typeof value !== "number") checkNumber("set", value); a[i] = value; } },
  Uint32Array:       { read: (a, i) => a[i], write: (a, i, value) => { if (typeof value !== "number") checkNumber("set", value); a[i] = value; } },
  Uint16Array:       { read: (a, i) => a[i], write: (a, i, value) => { if (typeof value !== "number") checkNumber("set", value); a[i] = value; } },
  Uint8Array:        { read: (a, i) => a[i], write: (a, i, value) => { if (typeof value !== "number") checkNumber("set", value); a[i] = value; } },
  Uint8ClampedArray: { read: (a, i) => a[i], write: (a, i, value) => { if (typeof value !== "number") checkNumber("set", value); a[i] = value; } },
  BigInt64Array:     { read: (a, i) => a[i], write: (a, i, value) => { if (typeof value !== "bigint") checkNumber("set", value); a[i] = value; } },
  BigUint64Array:    { read: (a, i) => a[i], write: (a, i, value) => { if (typeof value !== "bigint") checkNumber("set", value); a[i] = value; } },
};

const drivers = /* @__PURE__ */ new Map<string, Driver<unknown, Cells>>();

/** The built-in kind, such as `"Float64Array"`, even of a subclass or from another realm. */
export function typedArrayName(value: unknown): string | undefined {
  return Reflect.get(Int8Array.prototype, Symbol.toStringTag, value);
}

function driverFor(name: string): Driver<unknown, Cells> | undefined {
  const known = drivers.get(name);
  if (known) return known;
  const row = access[name];
  if (!row) return undefined;
  const Kind: new (length: number) => Cells = Reflect.get(globalThis, name);
  const driver: Driver<unknown, Cells> = {
    ...row,
    allocate: (_op, length) => ({ data: new Kind(length), driver }),
  };
  drivers.set(name, driver);
  return driver;
}

/** Gives `undefined` unless the data is a typed array. */
export function typedArrayStorage<T>(data: ArrayLike<T>): Storage<T> | undefined {
  const name = typedArrayName(data);
  const driver = name === undefined ? undefined : driverFor(name);
  // The driver was chosen by the data, so its cells are the data's.
  return driver && { data, driver: driver as Driver<T> };
}

/** The kind of typed array whose items are the cells just as they stand, if there is one. */
export function typedKind({ data, driver }: Storage<unknown>): string | undefined {
  const name = typedArrayName(data);
  return name !== undefined && drivers.get(name) === driver ? name : undefined;
}
