import { quote, TableError } from "./messages.ts";
import { isNumeral } from "./numeral.ts";
import type { Row } from "./rows.ts";
import type { Table } from "./table.ts";

const TOTAL =
  /^((grand|overall|\d{4}) )?((sub-?)?tota(ls?|le|al|lt)|sum(me|ma)?|somme|gesamt(summe|ergebnis)?|insgesamt|average|mean|итого|合计|合計)(:?$|[ :])/i;

function refuse({ line }: Row, text: string, reason: string): never {
  throw new TableError(`${quote(text)} ${reason}; remove the row`, line);
}

/** A spreadsheet's closing total would pass for one more observation. */
export function checkNoTotalLabel({ rows }: Table): void {
  // The total may have an average or a note under it.
  for (const row of rows.slice(1).slice(-3)) {
    const position = row.cells.findIndex(Boolean);
    const label = row.cells[position] ?? "";
    if (!TOTAL.test(label)) continue;
    // Where the first row has such a label too, it is a category.
    if (!TOTAL.test(rows[0]?.cells[position] ?? "")) refuse(row, label, "looks like a total");
  }
}

/** Refuses a last row that holds the sum of the column, unless it has its own date or row number. */
export function checkNoClosingSum({ rows }: Table, position: number, values: Float64Array): void {
  const row = rows.at(-1);
  const last = values.at(-1);
  if (!row || !last) return;
  const isKey = (cell: string, at: number): boolean =>
    at !== position && /\d/.test(cell) && (at === 0 || !isNumeral(cell));
  if (row.cells.some(isKey)) return;
  // In 1, 1, 2, 4, 8 every value is the sum of those before it.
  if (last === 2 * (values.at(-2) ?? 0) && last === 4 * (values.at(-3) ?? 0)) return;

  const others = values.subarray(0, -1).filter((value) => value !== 0 && !Number.isNaN(value));
  const sum = others.reduce((a, b) => a + b, 0);
  if (others.length < 4 || Math.abs(sum - last) > Math.abs(last) * 1e-9) return;

  // Small numbers of both signs often add up to one of their own by chance.
  const standsOut = others.every((value) => 2 * Math.abs(value) < Math.abs(last));
  const isDistinctive =
    String(last)
      .replace(/\D/g, "")
      .replace(/^0+|0+$/g, "").length > 3;
  if (standsOut || isDistinctive || row.cells[0] === "") {
    refuse(row, row.cells[position] ?? "", "is the sum of the values above, so looks like a total");
  }
}
