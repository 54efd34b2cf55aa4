import { quote, TableError } from "./messages.ts";
import { type Numeral, provenMark, readNumeral } from "./numeral.ts";
import type { DecimalMark } from "./options.ts";
import { NO_DELIMITER } from "./rows.ts";
import type { Table } from "./table.ts";

export interface NumberCell {
  readonly line: number;
  readonly text: string;
  readonly numeral: Numeral;
}

export const MARK_NAMES = { ".": "point", ",": "comma" } as const;

/** 2024.01, 01.2024, 31.01 and IP addresses, whose points say nothing about numbers. */
const NOT_A_QUANTITY =
  /^((19|20)\d\d\.[01]?\d|[01]?\d\.(19|20)\d\d|[0-3]\d\.[01]\d\.?|\d+(\.\d+){3})$/;

/** The decimal marks that the table's numeric columns use unambiguously. */
function marksIn({ header, rows }: Table): Set<DecimalMark> {
  const marks = header.cells.flatMap((_, position) => {
    const texts = rows.map(({ cells }) => cells[position] ?? "").filter(Boolean);
    if (texts.every((text) => NOT_A_QUANTITY.test(text))) return [];
    const numerals = texts.map(readNumeral);
    return numerals.every((numeral) => numeral !== undefined) ? numerals.map(provenMark) : [];
  });
  return new Set(marks.filter((mark) => mark !== undefined));
}

/** Whether this is CSV as programs write it, in which 1.234 is simply a decimal. */
function isPlain({ delimiter }: Table, cells: readonly NumberCell[]): boolean {
  if (cells.some(({ text }) => text.includes(","))) return false;
  // With no delimiter to go by, 987 beside 1.234 suggests thousands.
  if (delimiter === NO_DELIMITER) return !cells.some(({ text }) => /^\D*\d{3}\D*$/.test(text));
  return delimiter === ",";
}

/** One decimal mark for the whole column, from its own values or else the rest of the table. */
export function findDecimalMark(table: Table, cells: readonly NumberCell[]): DecimalMark {
  const point = cells.find(({ numeral }) => provenMark(numeral) === ".");
  const comma = cells.find(({ numeral }) => provenMark(numeral) === ",");
  if (point && comma) {
    const [first, second] = point.line < comma.line ? [point, comma] : [comma, point];
    throw new TableError(
      `${quote(second.text)} and ${quote(first.text)} on line ${first.line} use points and commas differently; write the whole column one way`,
      second.line,
    );
  }
  if (point || comma) return point ? "." : ",";

  const doubtful = cells.find(({ numeral }) => numeral["."] !== numeral[","]);
  if (!doubtful) return ".";

  const marks = marksIn(table);
  if (isPlain(table, cells)) marks.add(".");
  const [mark, rival] = marks;
  if (mark && !rival) return mark;

  const { text, numeral, line } = doubtful;
  throw new TableError(
    `${quote(text)} is ambiguous; add --decimal point to read it as ${numeral["."]}, or --decimal comma to read it as ${numeral[","]}`,
    line,
  );
}
