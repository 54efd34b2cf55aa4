import { packFor, unpack } from "@millrace/task/extend";

/**
 * A deep copy of a value that is known to be encodable. Lists and records are copied directly, which
 * is many times faster than going through text.
 */
export function copyValue<T>(value: T): T;
export function copyValue(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(copyValue);
  if (Object.getPrototypeOf(value) !== Object.prototype)
    return unpack(packFor("persist", "args", value));
  // Spreading makes even "__proto__" an own key, so assigning to it is safe.
  const copy: Record<string, unknown> = { ...value };
  for (const key of Object.keys(copy)) {
    if (typeof copy[key] === "object") copy[key] = copyValue(copy[key]);
  }
  return copy;
}
