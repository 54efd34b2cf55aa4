import { quote, TableError } from "./messages.ts";
import { isNumeral } from "./numeral.ts";
import type { Row } from "./rows.ts";

function loosen(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_\u200b]/g, "");
}

/** Where a row has the name: exactly or, failing that, apart from case, spaces and underscores. */
function positionsOf(column: string, { cells }: Row): number[] {
  const where = (test: (cell: string) => boolean): number[] =>
    cells.flatMap((cell, position) => (cell !== "" && test(cell) ? [position] : []));
  const exact = where((cell) => cell === column);
  return exact.length > 0 ? exact : where((cell) => loosen(cell) === loosen(column));
}

/** The row that has the column's name, with numbers under it. */
export function namedHeader(rows: readonly Row[], column: string): Row | undefined {
  const isNumberName = isNumeral(column);
  let header: Row | undefined;
  let position = 0;
  for (const [index, row] of rows.entries()) {
    if (header && isNumeral(row.cells[position])) return header;
    // A later mention with no number in between shows that the first was a title.
    const [found] = positionsOf(column, row);
    if (found === undefined) continue;
    // A name such as 2024 that stands under a number is a value.
    if (isNumberName && isNumeral(rows[index - 1]?.cells[found])) continue;
    header = row;
    position = found;
  }
  return undefined;
}

/** The row that looks most like a header: as wide as the table, all text, and above numbers. */
export function likelyHeader(rows: readonly Row[]): Row | undefined {
  const widthOf = ({ cells }: Row): number => cells.findLastIndex((cell) => cell !== "") + 1;
  const widths = rows.map(widthOf).sort((a, b) => a - b);
  const usual = widths[widths.length >> 1] ?? 0;
  const wide = rows.filter((row) => widthOf(row) >= usual);
  const hasNumber = wide.map(({ cells }) => cells.some(isNumeral));
  return wide.find((_, index) => !hasNumber[index] && hasNumber[index + 1]) ?? wide[0];
}

export function findColumn(header: Row, column: string): number {
  const [position, ...others] = positionsOf(column, header);
  if (position === undefined) {
    const known = header.cells.filter(Boolean).map(quote).join(", ");
    throw new TableError(`has no column ${quote(column)}; --column can be ${known}`);
  }
  if (others.length === 0) return position;

  const names = [position, ...others].map((index) => quote(header.cells[index] ?? ""));
  const fix = new Set(names).size === 1 ? "rename one" : "give --column one of them exactly";
  throw new TableError(
    `more than one column matches ${quote(column)}: ${names.join(", ")}; ${fix}`,
    header.line,
  );
}
