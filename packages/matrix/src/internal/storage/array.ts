import { MAX_ARRAY_LENGTH } from "../limits.ts";
import type { Driver, Storage } from "./storage.ts";

const driver: Driver<unknown, unknown[]> = {
  read: (data, address) => data[address],
  write: (data, address, value) => {
    data[address] = value;
  },
  allocate: (op, length) => arrayStorage(allocateArray(op, length)),
};

export function arrayStorage<T>(data: readonly T[]): Storage<T> {
  // One driver serves every type of cell, since it never looks at one.
  return { data, driver: driver as Driver<T> };
}

export function checkArrayLength(op: string, length: number): void {
  if (length <= MAX_ARRAY_LENGTH) return;
  throw new RangeError(
    `${op}: the result needs ${length} items in plain arrays, and the limit is ${MAX_ARRAY_LENGTH}`,
  );
}

/** An array of holes, for the caller to fill. */
export function allocateArray<T>(op: string, length: number): T[] {
  checkArrayLength(op, length);
  return new Array<T>(length);
}
