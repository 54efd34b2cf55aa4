// The buffers of packed values are transferred between threads, since a message would copy them twice.
import { hash } from "node:crypto";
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

const keys = /* @__PURE__ */ new WeakMap<object, string>();

/** A text that is the same for two packed values only if their contents are. */
export function contentKeyOf(value: Packed): string {
  if (typeof value === "string") return value;
  const key =
    keys.get(value) ??
    value.buffers.map((buffer) => hash("sha256", new Uint8Array(buffer))).join("") + value.text;
  keys.set(value, key);
  return key;
}
