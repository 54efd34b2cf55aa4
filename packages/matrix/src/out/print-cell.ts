const DIGITS = 6;
const LONGEST = 24;

/** A value in a few characters. Of an object it tells only the kind, and runs none of its code. */
export function printCell(value: unknown): string {
  if (typeof value === "number") {
    if (Object.is(value, -0)) return "-0";
    const isLongFraction = !Number.isInteger(value) && Math.abs(value) < 10 ** DIGITS;
    return String(isLongFraction ? Number(value.toPrecision(DIGITS)) : value);
  }
  if (typeof value === "string") {
    return JSON.stringify(value.length > LONGEST ? `${value.slice(0, LONGEST)}…` : value);
  }
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "[function]";
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  if (Array.isArray(value)) return "[…]";
  return typeof value === "object" && value !== null ? "{…}" : String(value);
}
