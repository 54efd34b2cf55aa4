import { readLines } from "../text/index.ts";
import { findColumn } from "./header.ts";
import { TableError } from "./messages.ts";
import { readNumbers } from "./numbers.ts";
import type { TableOptions } from "./options.ts";
import { checkWidths, readTable } from "./table.ts";
import { checkNoClosingSum, checkNoTotalLabel } from "./totals.ts";

export interface ColumnOptions extends TableOptions {
  readonly column: string;
  readonly encoding?: string;
}

function columnOf(lines: readonly string[], options: ColumnOptions): Float64Array {
  const table = readTable(lines, options.column, options.delimiter);
  const position = findColumn(table.header, options.column);
  checkNoTotalLabel(table);
  checkWidths(table);
  const values = readNumbers(table, position, options.decimal);
  checkNoClosingSum(table, position, values);
  return values;
}

/** The numbers in one column of a table, however it was saved. What is in doubt is refused. */
export async function readColumn(file: string, options: ColumnOptions): Promise<Float64Array> {
  const batches: string[][] = [];
  for await (const batch of readLines(file, options)) batches.push(batch);
  try {
    return columnOf(batches.flat(), options);
  } catch (error) {
    throw error instanceof TableError ? error.inFile(file) : error;
  }
}
