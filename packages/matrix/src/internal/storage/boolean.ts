import type { Driver, Storage } from "./storage.ts";

const driver: Driver<boolean, Uint8Array> = {
  read: (data, address) => data[address] !== 0,
  write: (data, address, value) => {
    data[address] = value ? 1 : 0;
  },
  allocate: (_op, length) => booleanStorage(new Uint8Array(length)),
};

/** Booleans kept one to a byte, as NumPy and ONNX keep them. */
export function booleanStorage(data: Uint8Array): Storage<boolean> {
  return { data, driver };
}
