import { types } from "node:util";
import { stringify } from "csv-stringify/sync";
import { axisNamesOf, PIECE_LENGTH, type Results, rowsOf } from "./rows.ts";
import { dateText, jsonText, numberText } from "./value-text.ts";

/** A spreadsheet may trim the spaces first, and may take a full-width sign for the plain one. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/** Some spreadsheets split at these too, which would start a new cell in the middle of a text. */
const SEPARATOR = /[;\t\r\n]/;

/** A header and a row for each cell, with an `error` column only if some cell failed. */
export function* csvPieces(results: Results): Generator<string> {
  const hasFailures = results.failures.length > 0;
  const header = [...axisNamesOf(results), "value", ...(hasFailures ? ["error"] : [])];
  let records = [header.map(field)];
  let length = 0;
  for (const { labels, value, error } of rowsOf(results)) {
    const record = [...labels, value, ...(hasFailures ? [error] : [])].map(field);
    records.push(record);
    for (const text of record) length += text.length + 1;
    if (length < PIECE_LENGTH) continue;
    yield stringify(records, { quoted_match: SEPARATOR });
    records = [];
    length = 0;
  }
  yield stringify(records, { quoted_match: SEPARATOR });
}

function field(value: unknown): string {
  if (value === undefined || value === null) return "";
  if (typeof value === "number" || typeof value === "bigint") return numberText(value);
  if (types.isDate(value)) return field(dateText(value));
  if (typeof value !== "string") return jsonText(value);
  return FORMULA.test(value) ? `'${value}` : value;
}
