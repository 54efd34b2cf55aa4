/** Names a value briefly, and runs none of its code. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "an array";
  return value && typeof value === "object" ? "an object" : String(value);
}

export function describeShape(shape: readonly number[]): string {
  return `[${shape.join(", ")}]`;
}

/** Throws the `TypeError` for an argument of the wrong kind. */
export function refuse(op: string, argument: string, expected: string, got: unknown): never {
  throw new TypeError(`${op}: ${argument} must be ${expected}, got ${describe(got)}`);
}

/** Where a number belongs: a `RangeError` for the wrong number, a `TypeError` for anything else. */
export function refuseNumber(op: string, argument: string, expected: string, got: unknown): never {
  if (typeof got !== "number") refuse(op, argument, expected, got);
  throw new RangeError(`${op}: ${argument} must be ${expected}, got ${got}`);
}
