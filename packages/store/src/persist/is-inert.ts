import { types } from "node:util";

/** Searching more parts than this could take as long as the hashing that it is meant to save. */
const MAX_PARTS = 64;

/**
 * Whether an encodable value is sure to read the same twice in a row. One with a getter, a proxy or
 * memory that another thread can write may not. In doubt, as for a value of many parts, it gives false.
 */
export function isInert(value: unknown): boolean {
  const parts = [value];
  for (const part of parts) {
    if (typeof part !== "object" || part === null) continue;
    if (types.isProxy(part)) return false;
    if (types.isTypedArray(part)) {
      if (types.isSharedArrayBuffer(part.buffer)) return false;
      continue;
    }
    const isPlain = Array.isArray(part)
      ? part.length <= MAX_PARTS
      : Object.getPrototypeOf(part) === Object.prototype;
    if (!isPlain) return false;
    for (const key of Object.getOwnPropertyNames(part)) {
      const field = Object.getOwnPropertyDescriptor(part, key);
      if (field?.get || parts.push(field?.value) > MAX_PARTS) return false;
    }
  }
  return true;
}
