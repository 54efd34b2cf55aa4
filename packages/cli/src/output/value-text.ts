import { types } from "node:util";
import { isMatrix } from "@millrace/matrix";

/** A number as text that reads back the same, which `String` does not give for -0. */
export function numberText(value: number | bigint): string {
  return Object.is(value, -0) ? "-0" : String(value);
}

export function dateText(date: Date): string {
  return Number.isNaN(date.getTime()) ? "Invalid Date" : date.toISOString();
}

/**
 * Any value that `encodeValue` keeps, as JSON that other programs can read with no decoder of ours.
 * `JSON.stringify` would write NaN as `null` and a map as `{}`, and would throw at a big integer.
 */
export function jsonText(value: unknown): string {
  if (value === undefined || value === null) return "null";
  if (typeof value === "number" && Number.isFinite(value)) return numberText(value);
  if (typeof value === "number" || typeof value === "bigint") return `"${value}"`;
  if (typeof value !== "object") return JSON.stringify(value);
  if (types.isDate(value)) return `"${dateText(value)}"`;
  if (isMatrix(value)) return jsonText({ shape: value.shape, data: value.toFlat() });
  if (isIterable(value)) return `[${Array.from(value, jsonText).join(",")}]`;
  const fields = Object.entries(value).map(([key, item]) => `${jsonText(key)}:${jsonText(item)}`);
  return `{${fields.join(",")}}`;
}

function isIterable(value: object): value is Iterable<unknown> {
  return Symbol.iterator in value;
}
