// The buffers of packed values are transferred between threads, since a message would copy them twice.
import type { Packed } from "@millrace/task/extend";

export function buffersOf(values: readonly (Packed | undefined)[]): ArrayBuffer[] {
  const buffers: ArrayBuffer[] = [];
  for (const value of values) if (typeof value === "object") buffers.push(...value.buffers);
  return buffers;
}

/** A copy to transfer. The pool keeps the original, as it may have to send that to another thread. */
export function copyOf(value: Packed): Packed {
  if (typeof value === "string") return value;
  return { ...value, buffers: value.buffers.map((buffer) => buffer.slice(0)) };
}
