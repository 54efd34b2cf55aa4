// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import type { Storage } from "../../internal/storage/storage.ts";
import { cellBytes, type Dtype, storageOver } from "./dtype.ts";

function swapBytes(bytes: Uint8Array, width: number): void {
  for (let cell = 0; cell < bytes.length; cell += width) {
    for (let low = cell, high = cell + width - 1; low < high; low++, high--) {
      const byte = bytes[low]!;
      bytes[low] = bytes[high]!;
      bytes[high] = byte;
    }
  }
}

/** The value of a float16: a sign bit, 5 bits of exponent and 10 of fraction. */
function halfValue(bits: number): number {
  const sign = bits & 0x8000 ? -1 : 1;
  const exponent = (bits >> 10) & 0x1f;
  const fraction = bits & 0x3ff;
  if (exponent === 0x1f) return fraction ? Number.NaN : sign * Number.POSITIVE_INFINITY;
  if (exponent === 0) return sign * fraction * 2 ** -24;
  return sign * (0x400 + fraction) * (1 << exponent) * 2 ** -25;
}

/** Copies a file's data into new storage. */
export function readCells(data: Uint8Array, dtype: Dtype, swapped: boolean): Storage<unknown> {
  const bytes = data.slice();
  if (swapped) swapBytes(bytes, cellBytes(dtype));
  if (dtype !== "f2") return storageOver(dtype, bytes.buffer);
  // Not every runtime has a Float16Array, and the result should be the same on all of them.
  const halves = new Uint16Array(bytes.buffer);
  const floats = new Float32Array(halves.length);
  for (let i = 0; i < halves.length; i++) floats[i] = halfValue(halves[i]!);
  return storageOver("f4", floats.buffer);
}
