import { findDecimalMark, MARK_NAMES, type NumberCell } from "./decimal-mark.ts";
import { quote, TableError } from "./messages.ts";
import { readNumeral } from "./numeral.ts";
import type { DecimalMark } from "./options.ts";
import type { Row } from "./rows.ts";
import type { Table } from "./table.ts";

function readCell({ line, cells }: Row, position: number, name: string): NumberCell {
  const text = cells[position] ?? "";
  if (text === "") throw new TableError(`${name} is empty; fill it in or remove the row`, line);
  const numeral = readNumeral(text);
  if (numeral) return { line, text, numeral };
  const fix = text.endsWith("%") ? "save the column without %" : "correct it or remove the row";
  throw new TableError(`${name} must be a number, got ${quote(text)}; ${fix}`, line);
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

/** The values at one position of every row, all read with the same decimal mark. */
export function readNumbers(table: Table, position: number, given?: DecimalMark): Float64Array {
  const name = quote(table.header.cells[position] ?? "");
  const cells = table.rows.map((row) => readCell(row, position, name));
  checkOneCurrency(cells);
  const mark = given ?? findDecimalMark(table, cells);
  return Float64Array.from(cells, ({ line, text, numeral }) => {
    const value = numeral[mark];
    if (value !== undefined) return value;
    throw new TableError(
      `${quote(text)} is not a number with --decimal ${MARK_NAMES[mark]}; correct it or change the option`,
      line,
    );
  });
}
