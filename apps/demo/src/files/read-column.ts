import { CsvError, type Info, parse } from "csv-parse/sync";
import { InputError } from "./input-error.ts";
import { readUserFile } from "./user-file.ts";

interface Row {
  readonly record: string[];
  readonly info: Info;
}

/** `Number` alone would also take "", "0x10" and "Infinity". */
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

const TOTAL = /^(grand )?(totals?|sum|average|mean):?$/i;

function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}

function readRows(file: string): Row[] {
  // csv-parse counts a quoted CRLF as two lines, so it gets only one kind of line end.
  const text = new TextDecoder().decode(readUserFile(file)).replace(/\r\n?/g, "\n");
  if (text.includes("\0"))
    throw new InputError(`${file} is not UTF-8 text; save it as "CSV UTF-8"`);
  try {
    // csv-parse's types do not follow what `info` does to the rows.
    return parse(text, { info: true, trim: true, skip_empty_lines: true }) as unknown as Row[];
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new InputError(`${file} is not valid CSV: ${error.message.replace(/\s+/g, " ")}`);
  }
}

/** The numbers in one column of a CSV file whose first row names the columns. */
export function readColumn(file: string, column: string): Float64Array {
  const [header, ...rows] = readRows(file);
  if (!header) throw new InputError(`${file} is empty`);

  const names = header.record;
  const position = names.indexOf(column);
  if (position < 0) {
    const known = names.map(quote).join(", ");
    throw new InputError(`${file} has no column ${quote(column)}; --column can be ${known}`);
  }
  if (position !== names.lastIndexOf(column)) {
    throw new InputError(`${file} has more than one column ${quote(column)}`);
  }

  // A spreadsheet's closing total would pass for one more observation.
  const last = rows.at(-1);
  if (last && TOTAL.test(last.record[0] ?? "") && last.record[0] !== rows[0]?.record[0]) {
    throw new InputError(
      `${file}, line ${last.info.lines}: this looks like a total; remove the row`,
    );
  }

  return Float64Array.from(rows, ({ record, info }) => {
    const cell = record[position]?.trim() ?? "";
    if (DECIMAL.test(cell) && Number.isFinite(Number(cell))) return Number(cell);
    throw new InputError(
      `${file}, line ${info.lines}: ${column} must be a number, got ${quote(cell)}`,
    );
  });
}
