import { ambiguity, type RowOrder } from "../dates/row-order.ts";
import { listLines, type Note, TableError } from "./messages.ts";
import { NO_DELIMITER } from "./rows.ts";
import type { Table } from "./table.ts";

/** Fills each run of `NaN`, which has a number on both sides, along the straight line between them. */
function interpolate(values: readonly number[], positions: readonly number[]): number[] {
  const filled = [...values];
  let start = 0;
  for (const [end, last] of values.entries()) {
    if (Number.isNaN(last)) continue;
    const first = values[start] as number;
    const dated = positions.slice(start, end + 1);
    // Rows that share a date, or lack one, are taken as equally far apart.
    const rises =
      dated.length > 0 && dated.slice(1).every((at, index) => at > (dated[index] as number));
    const distance = (index: number): number =>
      rises ? (positions[index] as number) - (positions[start] as number) : index - start;
    for (let index = start + 1; index < end; index++) {
      filled[index] = first + (last - first) * (distance(index) / distance(end));
    }
    start = end;
  }
  return filled;
}

function count(lines: readonly number[]): string {
  return lines.length === 1 ? "1 missing cell" : `${lines.length} missing cells`;
}

/** In a file of one column an empty cell is a blank line, which is not a row. */
function noteBlankLines({ delimiter, rows }: Table, note: Note): void {
  if (delimiter !== NO_DELIMITER) return;
  const blank = rows
    .slice(0, -1)
    .flatMap(({ line }, row) => (rows[row + 1]?.line === line + 1 ? [] : line + 1));
  if (blank.length > 0)
    note(`blank lines are skipped (${listLines(blank)}); write NA to have one filled`);
}

/**
 * The series in its order, with the values that are `NaN` filled in from their neighbours in time.
 * Those at either end have a neighbour on one side only, and are left out.
 */
export function fillMissing(
  table: Table,
  values: Float64Array,
  { rows, spacing }: RowOrder,
  name: string,
  note: Note,
): Float64Array {
  noteBlankLines(table, note);
  const isPresent = (row: number): boolean => !Number.isNaN(values[row]);
  const [start, end] = [rows.findIndex(isPresent), rows.findLastIndex(isPresent) + 1];
  if (start < 0 && rows.length > 0)
    throw new TableError(`has no number in ${name} to interpolate from`);
  const kept = rows.slice(start, end);
  const fillBy = (positions?: readonly number[]): number[] =>
    interpolate(
      kept.map((row) => values[row] as number),
      positions ? kept.map((row) => positions[row] as number) : [],
    );

  const [reading, ...others] = spacing?.readings ?? [];
  const filled = fillBy(reading?.positions);
  const differs = (value: number, index: number): boolean =>
    Math.abs(value - (filled[index] as number)) > Math.abs(value) * 1e-12;
  const rival = others.find(({ positions }) => fillBy(positions).some(differs));
  if (spacing && reading && rival) {
    throw ambiguity(table, spacing.dates, [reading, rival], "the filled values depend on it");
  }

  const linesOf = (some: readonly number[]): number[] =>
    some.map((row) => table.rows[row]?.line ?? 0).sort((a, b) => a - b);
  const gaps = linesOf(kept.filter((row) => !isPresent(row)));
  const ends = linesOf([...rows.slice(0, start), ...rows.slice(end)]);
  if (gaps.length > 0) {
    const by = spacing ? ` over ${spacing.dates.name}` : "";
    note(`filled ${count(gaps)} of ${name} by linear interpolation${by} (${listLines(gaps)})`);
  }
  if (ends.length > 0) {
    note(
      `left out ${count(ends)} of ${name} at the start or end of the series (${listLines(ends)})`,
    );
  }
  return Float64Array.from(filled);
}
