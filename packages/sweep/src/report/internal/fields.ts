import { refuse } from "@millrace/core/extend";
import type { Entry, FieldData } from "./data.ts";
import { print, shorten } from "./print.ts";

// These keep a page within what a browser opens in seconds.
const MOST_FIELDS = 50;
const MOST_ENTRIES = 6_000_000;
const MOST_CHARACTERS = 100_000_000;
const LONGEST_TEXT = 300;

/** The key of results that are not records, which no field's name can equal. */
const WHOLE = null;

function isRecord(value: unknown): value is Record<string, unknown> {
  return (
    Object.prototype.toString.call(value) === "[object Object]" &&
    !(Symbol.iterator in Object(value))
  );
}

function toEntry(value: unknown, limit: number): Entry {
  if (value === undefined) return null;
  if (typeof value === "boolean") return value;
  if (typeof value === "number") return Number.isFinite(value) ? value : String(value);
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "string") return shorten(print(value), limit);
  const looksNumeric = value === "NaN" || !Number.isNaN(Number(value));
  return shorten(looksNumeric ? JSON.stringify(value) : value, limit);
}

function checkField(values: readonly unknown[], by: string): void {
  const numeric = new Set<string>();
  for (const value of values) {
    for (const [name, each] of Object.entries(isRecord(value) ? value : { value })) {
      if (["number", "bigint", "boolean"].includes(typeof each)) numeric.add(name);
    }
    if (numeric.has(by)) return;
  }
  if (values.length === 0) return;
  refuse(
    "report",
    "by",
    `a field that holds numbers, one of ${print([...numeric])}`,
    by,
    RangeError,
  );
}

/** Splits results that are records into a column for each field. `by` is never left out. */
export function splitFields(
  values: readonly unknown[],
  by: string | undefined,
): { fields: FieldData[]; fieldsLeftOut: number } {
  if (by !== undefined) checkField(values, by);
  const keys = new Set<string | typeof WHOLE>();
  for (const value of values) {
    if (isRecord(value)) for (const key of Object.keys(value)) keys.add(key);
    else if (value !== undefined) keys.add(WHOLE);
  }
  const isWhole = keys.size === 0;
  if (isWhole) keys.add(WHOLE);

  const kept = [...keys].slice(0, Math.min(MOST_FIELDS, MOST_ENTRIES / values.length));
  if (by !== undefined && keys.has(by) && !kept.includes(by)) kept.splice(-1, 1, by);
  const limit = Math.min(LONGEST_TEXT, MOST_CHARACTERS / (values.length * kept.length));
  const fields = kept.map((key) => ({
    name: key ?? (keys.has("value") ? "(whole value)" : "value"),
    entries: values.map((value) => {
      if (isWhole || !isRecord(value)) return key === WHOLE ? toEntry(value, limit) : null;
      return key !== WHOLE && Object.hasOwn(value, key) ? toEntry(value[key], limit) : null;
    }),
  }));
  return { fields, fieldsLeftOut: keys.size - kept.length };
}
