import { findDecimalMark, MARK_NAMES, type NumberCell } from "./decimal-mark.ts";
import { quote, TableError } from "./messages.ts";
import { readNumeral } from "./numeral.ts";
import type { TableOptions } from "./options.ts";
import type { Row } from "./rows.ts";
import type { Table } from "./table.ts";

/** How spreadsheets, databases, R, pandas and statistical offices write that there is no value. */
const MISSING =
  /^(|#?n[/.]?[adv]\.?|<na>|nan|null|none|nil|missing|\\n|[-\u2010-\u2015\u2212]+|\.{1,3}|…|\?)$/i;

function isMissing({ cells }: Row, position: number): boolean {
  return MISSING.test(cells[position] ?? "");
}

function readCell(row: Row, position: number, name: string): NumberCell {
  const { line, cells } = row;
  const text = cells[position] ?? "";
  const offer = isMissing(row, position) ? ", or add --missing interpolate" : "";
  if (text === "")
    throw new TableError(`${name} is empty; fill it in or remove the row${offer}`, line);
  const numeral = readNumeral(text);
  if (numeral) return { line, text, numeral };
  const fix = text.endsWith("%") ? "save the column without %" : "correct it or remove the row";
  throw new TableError(`${name} must be a number, got ${quote(text)}; ${fix}${offer}`, line);
}

function checkOneCurrency(cells: readonly NumberCell[]): void {
  const first = cells.find(({ numeral }) => numeral.currency);
  const other = cells.find(
    ({ numeral }) => numeral.currency && numeral.currency !== first?.numeral.currency,
  );
  if (!first || !other) return;
  throw new TableError(
    `${quote(other.text)} and ${quote(first.text)} on line ${first.line} are in different currencies; convert them to one`,
    other.line,
  );
}

/** The values at one position of every row, all with one decimal mark. One to fill in is `NaN`. */
export function readNumbers(
  table: Table,
  position: number,
  { decimal, missing }: TableOptions,
): Float64Array {
  const name = quote(table.header.cells[position] ?? "");
  const cells = table.rows.map((row) =>
    missing === "interpolate" && isMissing(row, position)
      ? undefined
      : readCell(row, position, name),
  );
  const present = cells.filter((cell) => cell !== undefined);
  checkOneCurrency(present);
  const mark = decimal ?? findDecimalMark(table, present);
  return Float64Array.from(cells, (cell) => {
    if (!cell) return Number.NaN;
    const { line, text, numeral } = cell;
    const value = numeral[mark];
    if (value !== undefined) return value;
    throw new TableError(
      `${quote(text)} is not a number with --decimal ${MARK_NAMES[mark]}; correct it or change the option`,
      line,
    );
  });
}
