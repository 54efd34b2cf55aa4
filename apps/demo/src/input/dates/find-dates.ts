import { findColumn } from "../table/header.ts";
import { type Note, quote, TableError, UnsettledOrder } from "../table/messages.ts";
import type { TableOptions } from "../table/options.ts";
import type { Table } from "../table/table.ts";
import { type Column, columnsOf } from "./columns.ts";
import { isInOrder, type Reading, readingsOf } from "./readings.ts";
import { stepsOf, trendOf } from "./steps.ts";

export interface Dates {
  readonly column: Column;
  /** The column's name, ready for a message. */
  readonly name: string;
  readonly readings: readonly [Reading, ...Reading[]];
  /** Whether it surely says when each row happened. Only then may it sort the rows. */
  readonly isTrusted: boolean;
}

/**
 * What may date the rows, best first: "Date"; "Post date"; years or months that repeat; dates under
 * any other heading; and times of day, months without a year or a count of days.
 */
const KINDS = ["plain", "qualified", "coarse", "unnamed", "partial"] as const;
type Kind = (typeof KINDS)[number];

/** A bookkeeping date, which says when the row was saved. */
const SAVED = /updat|modif|export|retriev|realtime/i;

function kindOf(column: Column, { times, cycle }: Reading): Kind | undefined {
  const { heading, names, position, texts, isNumeric } = column;
  if (isNumeric)
    return heading.isPlain && (heading.isExplicit || position === 0) ? "partial" : undefined;
  if (cycle) {
    // Without a heading, 10:30 may be a duration, 3/4 a size and May a name.
    const isEvident = position === 0 && names[0] === "";
    return heading.isPlain || heading.unit === "date" || isEvident ? "partial" : undefined;
  }
  if (SAVED.test(names.join())) return "unnamed";
  if (!heading.unit) {
    // Likewise 1.2.10 may be a version, and 2024-01 an invoice.
    const isEvident = texts.some((text) =>
      /\p{L}|:|\d{4}\D\d+\D\d|\d\D\d+\D\d{4}|\d\d\/\d\d\/\d\d/u.test(text),
    );
    if (position === 0) return isEvident ? "qualified" : "unnamed";
    return isEvident ? "unnamed" : undefined;
  }
  if (!heading.isPlain) return "qualified";
  if (["date", "time", "day"].includes(heading.unit)) return "plain";

  return new Set(times).size === times.length ? "plain" : "coarse";
}

function promisesDates({ heading, isNumeric, texts }: Column): boolean {
  const hasDigits = !isNumeric && texts.some((text) => /\d/.test(text));
  return heading.isPlain && (heading.isExplicit || hasDigits);
}

function nameOf({ names }: Column): string {
  return names.map((name) => (name ? quote(name) : "the unnamed column")).join(" and ");
}

/** Of equally likely columns, takes one by which the file is sorted, as a bank's is by one of two. */
function chooseAmong(rivals: readonly Dates[]): Dates | undefined {
  const sorted = rivals.flatMap((dates) => {
    const reading = dates.readings.find(isInOrder);
    return reading ? { dates, direction: trendOf(reading.times).direction } : [];
  });
  const [first] = sorted;
  const opposite = sorted.find(({ direction }) => direction !== first?.direction);
  if (!first || !opposite) return first?.dates ?? rivals[0];
  throw new UnsettledOrder(
    `the dates in ${first.dates.name} and ${opposite.dates.name} run in opposite directions; choose one with --date-column`,
  );
}

/** The column that says when each row happened, if there is one. */
export function findDates(
  table: Table,
  series: number,
  options: TableOptions,
  note: Note,
): Dates | undefined {
  const { dateColumn, dateOrder } = options;
  const chosen =
    dateColumn === undefined ? undefined : findColumn(table.header, dateColumn, "--date-column");
  const columns = columnsOf(table, series, chosen)
    .filter(({ position }) => chosen === undefined || position === chosen)
    .map((column) => ({ column, name: nameOf(column), readings: readingsOf(column, options) }));

  const candidates = columns.flatMap(({ column, name, readings: [first, ...others] }) => {
    // One date for all rows says nothing about their order.
    if (!first || stepsOf(first.times).length === 0) return [];
    const kind = chosen === undefined ? kindOf(column, first) : "plain";
    const readings = [first, ...others] as const;
    // A year that repeats in a later column may describe the row, as a car's does.
    const isAttribute = kind === "coarse" && column.position > 0 && column.names.length === 1;
    const isTrusted = kind !== "unnamed" && !isAttribute;
    return kind ? { kind, column, name, readings, isTrusted } : [];
  });
  const best = KINDS.find((kind) => candidates.some((candidate) => candidate.kind === kind));
  if (best) return chooseAmong(candidates.filter(({ kind }) => kind === best));

  const unread = columns.find(
    ({ column, readings }) =>
      readings.length === 0 && (chosen !== undefined || promisesDates(column)),
  );
  if (!unread || table.rows.length < 2) return undefined;
  const example = quote(unread.column.cells.find(Boolean) ?? "");
  const fault = `cannot read ${unread.name} as ${dateOrder ? `${dateOrder} ` : ""}dates (it begins with ${example})`;
  if (chosen !== undefined || dateOrder) {
    throw new TableError(
      `${fault}; write them as 2024-01-31, or change the option`,
      table.header.line,
    );
  }
  note(`${fault}, so the rows are taken to be oldest first; write dates as 2024-01-31`);
  return undefined;
}
