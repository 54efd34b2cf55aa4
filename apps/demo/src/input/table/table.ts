import { findLayout, type Layout } from "./layout.ts";
import { quote, TableError } from "./messages.ts";
import { isNumeral } from "./numeral.ts";
import { type Row, readRows } from "./rows.ts";

export interface Table extends Layout {
  readonly rows: readonly Row[];
}

/** The header that has `column`, and the rows under it. */
export function readTable(lines: readonly string[], column: string, delimiter?: string): Table {
  const layout = findLayout(lines, column, delimiter);
  const rows: Row[] = [];
  for (const row of readRows(lines, layout.delimiter, layout.header.line)) {
    if (row.broken) {
      throw new TableError(
        `the quotes in ${quote(row.cells.join())} do not pair up; put them around the whole cell, and double any inside it`,
        row.line,
      );
    }
    if (row.line > layout.header.line) rows.push(row);
  }
  return { ...layout, rows };
}

/** Refuses a row whose cells may have slid under the wrong names. */
export function checkWidths({ delimiter, header, rows }: Table): void {
  const width = header.cells.length;
  if (rows.every(({ cells }) => cells.length === width)) return;

  // A row may omit text cells at its end, but must reach the last column that holds numbers.
  const needed =
    header.cells.findLastIndex((_, at) => rows.some((r) => isNumeral(r.cells[at]))) + 1;
  // Extra empty cells are allowed, unless they may come from an unquoted number such as 1,234.
  const mayPad = delimiter !== "," || rows.every((r) => r.cells.length === rows[0]?.cells.length);

  for (const { line, cells } of rows) {
    const tooLong = cells.length > width && (!mayPad || cells.slice(width).some(Boolean));
    if (!tooLong && cells.length >= needed) continue;
    const fix = tooLong
      ? `put quotes around a value that holds ${quote(delimiter)}`
      : "complete the row or remove it";
    const count = cells.length === 1 ? "1 cell" : `${cells.length} cells`;
    throw new TableError(
      `${quote(cells.join(delimiter))} has ${count}, but the header has ${width}; ${fix}`,
      line,
    );
  }
}
