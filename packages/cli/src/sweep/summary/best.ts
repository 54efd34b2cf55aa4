import { labelsAt } from "../../output/index.ts";
import { brief } from "../../terminal/text.ts";
import type { Result } from "../compute.ts";
import type { SweepFlags } from "../options.ts";
import { fieldsOf, firstNumericField, rank } from "./rank.ts";

const SHOWN = 5;

/** A table of the best cells, or of the first ones where there is no number to rank by. */
export function describeBest(result: Result, flags: SweepFlags): string {
  const values = Array.from(result.values.matrix.toFlat());
  if (values.length === 0) return "There are no cells, since an axis is empty.";
  const { by = firstNumericField(values), maximize = false } = flags;
  const best = rank(values, { by, maximize, count: SHOWN });

  const { axes } = result.values;
  const shown = best.length > 0 ? best : [...values.slice(0, SHOWN).keys()];
  // The field that ranks a record has a column of its own, as a long record is cut short.
  const field = by !== undefined && best.length > 0 ? [by] : [];
  const rows = shown.map((index) => [
    ...labelsAt(Object.values(axes), index),
    ...field.map((name) => Object(values[index])[name]),
    values[index],
  ]);
  const heading =
    best.length > 0
      ? `Best cells (${maximize ? "highest" : "lowest"} ${plain(by ?? "value")}):`
      : `First cells (${whyUnranked(values, flags.by)}):`;
  return `${heading}\n${table([[...Object.keys(axes), ...field, "value"], ...rows])}`;
}

function whyUnranked(values: readonly unknown[], by: string | undefined): string {
  if (by === undefined) return "no result has a number to rank by";
  const names = fieldsOf(values.find((value) => value !== undefined)).map(([name]) => name);
  const known = names.length > 0 ? `; the fields are ${brief(names)}` : "";
  return `no result has a number in the field ${brief(by)}${known}`;
}

/** A word goes without quotes. */
function plain(value: unknown): string {
  return typeof value === "string" && /^\p{L}[\p{L}\d_.-]{0,60}$/u.test(value)
    ? value
    : brief(value);
}

function table(values: readonly (readonly unknown[])[]): string {
  const rows = values.map((row) => row.map(plain));
  const width = (column: number): number =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows
    .map((row) => `  ${row.map((text, column) => text.padEnd(width(column))).join("  ")}`.trimEnd())
    .join("\n");
}
