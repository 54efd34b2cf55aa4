import { orderRows } from "../dates/row-order.ts";
import { readLines } from "../text/index.ts";
import { findColumn } from "./header.ts";
import { type Note, quote, TableError } from "./messages.ts";
import { fillMissing } from "./missing.ts";
import { readNumbers } from "./numbers.ts";
import type { TableOptions } from "./options.ts";
import { checkWidths, readTable } from "./table.ts";
import { checkNoClosingSum, checkNoTotalLabel } from "./totals.ts";

export interface ColumnOptions extends TableOptions {
  readonly column: string;
  readonly encoding?: string;
}

function columnOf(lines: readonly string[], options: ColumnOptions, note: Note): Float64Array {
  const table = readTable(lines, options.column, options.delimiter);
  const position = findColumn(table.header, options.column);
  checkNoTotalLabel(table);
  checkWidths(table);
  const values = readNumbers(table, position, options);
  checkNoClosingSum(table, position, values);
  const order = orderRows(table, position, options, note);
  if (options.missing === "interpolate") {
    return fillMissing(table, values, order, quote(table.header.cells[position] ?? ""), note);
  }
  return Float64Array.from(order.rows, (row) => values[row] as number);
}

/** The numbers in one column of a table, oldest first, however it was saved. What is in doubt is refused. */
export async function readColumn(
  file: string,
  options: ColumnOptions,
  note: Note = (message) => console.error(`note: ${file}: ${message}`),
): Promise<Float64Array> {
  const batches: string[][] = [];
  for await (const batch of readLines(file, options)) batches.push(batch);
  try {
    return columnOf(batches.flat(), options, note);
  } catch (error) {
    throw error instanceof TableError ? error.inFile(file) : error;
  }
}
