import { listLines, type Note, quote, UnsettledOrder } from "../table/messages.ts";
import type { TableOptions } from "../table/options.ts";
import type { Table } from "../table/table.ts";
import { type Arrangement, arrange } from "./arrange.ts";
import { type Dates, findDates } from "./find-dates.ts";
import type { Reading } from "./readings.ts";

export interface RowOrder {
  /** The rows' positions in the file, oldest first. */
  readonly rows: readonly number[];
  /** Where the dates space the rows: their column, and each reading of it that gives this order. */
  readonly spacing?: { readonly dates: Dates; readonly readings: readonly Reading[] };
}

function lineOf({ rows }: Table, row: number): number {
  return rows[row]?.line ?? 0;
}

/** The error for dates that can be read in two ways, where it matters which. */
export function ambiguity(
  table: Table,
  { column, name }: Dates,
  [one, other]: readonly [Reading, Reading],
  consequence: string,
): UnsettledOrder {
  const row = one.times.findIndex((time, index) => !Object.is(time, other.times[index]));
  return new UnsettledOrder(
    `${quote(column.cells[row] ?? "")} in ${name} is ambiguous, and ${consequence}; add --date-order ${one.dateOrder} or --date-order ${other.dateOrder}`,
    lineOf(table, row),
  );
}

function agree(a: Arrangement, b: Arrangement): boolean {
  return a.rows.every((row, index) => row === b.rows[index]);
}

/** The arrangements that hold. A reading by which the file is sorted wins over one by which it is not. */
function settle(table: Table, dates: Dates, note: Note): [Arrangement, ...Arrangement[]] {
  const all = dates.readings.map((reading) => arrange(dates, reading));
  const sorted = all.filter(({ cause }) => cause === undefined);
  const restarting = all.filter(({ cause }) => cause === "restart");
  const likely = [sorted, restarting].find((some) => some.length > 0) ?? all;
  const [first, ...others] = likely as [Arrangement, ...Arrangement[]];

  const rival = others.find((other) => !agree(first, other));
  if (rival) {
    const readings = [first.reading, rival.reading] as const;
    const [step] = first.contrary;
    const disorder = step
      ? ` (read ${first.reading.dateOrder}, line ${lineOf(table, step.to)} is out of order)`
      : "";
    throw ambiguity(table, dates, readings, `the order of the rows depends on it${disorder}`);
  }
  const overruled = all.find((other) => !agree(first, other));
  if (overruled) {
    note(
      `read ${dates.name} as ${first.reading.dateOrder}, by which the rows are in order; if it is not, add --date-order ${overruled.reading.dateOrder}`,
    );
  }
  return [first, ...others];
}

/** A row without a date keeps its neighbours, which it cannot do if the rows are sorted. */
function checkUndated(
  table: Table,
  dates: Dates,
  { reading, cause }: Arrangement,
  note: Note,
): void {
  const [first, ...others] = [...reading.times.keys()].filter((row) =>
    Number.isNaN(reading.times[row]),
  );
  if (first === undefined) return;
  const fault = `${quote(dates.column.cells[first] ?? "")} in ${dates.name} is not a date like the others`;
  if (cause === "misplaced") {
    throw new UnsettledOrder(
      `${fault}, so the rows, which are out of order, cannot be sorted; correct it`,
      lineOf(table, first),
    );
  }
  const lines = listLines([first, ...others].map((row) => lineOf(table, row)));
  note(`${fault}; such a row stays between its neighbours (${lines})`);
}

function describe(
  table: Table,
  { column, name }: Dates,
  arrangement: Arrangement,
  note: Note,
): void {
  const { direction, contrary, cause, reading } = arrangement;
  if (direction === -1 && cause !== "misplaced") {
    const hasTies = new Set(reading.times).size < reading.times.length;
    const ties = hasTies ? ", those that share a date too" : "";
    note(
      `${name} runs newest first, so the rows are read in reverse${ties}; --keep-order prevents that`,
    );
  }
  const [step, ...later] = contrary;
  if (!step || !cause) return;

  const show = (row: number): string =>
    `${quote(column.cells[row] ?? "")} on line ${lineOf(table, row)}`;
  const more =
    later.length > 0 ? `, and again on ${listLines(later.map(({ to }) => lineOf(table, to)))}` : "";
  const place = `${show(step.to)} follows ${show(step.from)}${more}`;
  const unknown = reading.cycle
    ? `give each row its ${reading.cycle.name === "day" ? "date" : "year"} to sort them`
    : "name it with --date-column to sort by it";
  const messages = {
    misplaced: `is out of order: ${place}; the rows are sorted by it, which --keep-order prevents`,
    restart: `starts again: ${place}; the rows are not sorted, but read as one series`,
    unknown: `is out of order: ${place}; the rows keep the file's order; ${unknown}`,
  };
  note(`${name} ${messages[cause]}`);
}

function orderBy(table: Table, dates: Dates, note: Note): RowOrder {
  const arrangements = settle(table, dates, note);
  const [arrangement] = arrangements;
  checkUndated(table, dates, arrangement, note);
  describe(table, dates, arrangement, note);
  const { rows, cause } = arrangement;
  if (cause === "restart" || cause === "unknown") return { rows };
  return { rows, spacing: { dates, readings: arrangements.map(({ reading }) => reading) } };
}

/**
 * Orders the rows by their dates, if they have any that settle it, and otherwise as the file does.
 * Every change and every doubt gets a note.
 */
export function orderRows(
  table: Table,
  series: number,
  options: TableOptions,
  note: Note,
): RowOrder {
  try {
    const dates = options.keepOrder ? undefined : findDates(table, series, options, note);
    if (dates) return orderBy(table, dates, note);
  } catch (error) {
    if (!(error instanceof UnsettledOrder)) throw error;
    const place = error.line === undefined ? "" : `line ${error.line}: `;
    note(`${place}${error.message}. Until then, the rows keep the file's order`);
  }
  return { rows: [...table.rows.keys()] };
}
