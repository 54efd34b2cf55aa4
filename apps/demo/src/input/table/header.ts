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

function widthOf({ cells }: Row): number {
  return cells.findLastIndex((cell) => cell !== "") + 1;
}

/** How many numbers a block of metadata may have under the name, before it counts as a table. */
const METADATA_NUMBERS = 3;

/** The row that has the column's name, with numbers under it. A title may have the name too. */
export function namedHeader(rows: readonly Row[], column: string): Row | undefined {
  let found: { row: Row; position: number; numbers: number } | undefined;
  for (const [index, row] of rows.entries()) {
    if (found && isNumeral(row.cells[found.position])) {
      if (++found.numbers > METADATA_NUMBERS) break;
      continue;
    }
    const [position] = positionsOf(column, row);
    if (position === undefined) continue;
    // A name such as 2024 that stands under a number is a value.
    if (isNumeral(column) && isNumeral(rows[index - 1]?.cells[position])) continue;
    if (!found?.numbers || widthOf(row) > widthOf(found.row)) found = { row, position, numbers: 0 };
  }
  return found?.numbers ? found.row : undefined;
}

/** The row that looks most like a header: as wide as the table, all text, and above numbers. */
export function likelyHeader(rows: readonly Row[]): Row | undefined {
  const widths = rows.map(widthOf).sort((a, b) => a - b);
  const usual = widths[widths.length >> 1] ?? 0;
  const wide = rows.filter((row) => widthOf(row) >= usual);
  const hasNumber = wide.map(({ cells }) => cells.some(isNumeral));
  return wide.find((_, index) => !hasNumber[index] && hasNumber[index + 1]) ?? wide[0];
}

export function findColumn(header: Row, column: string, option = "--column"): number {
  const [position, ...others] = positionsOf(column, header);
  if (position === undefined) {
    const known = header.cells.filter(Boolean).map(quote).join(", ");
    throw new TableError(`has no column ${quote(column)}; ${option} can be ${known}`);
  }
  if (others.length === 0) return position;

  const names = [position, ...others].map((index) => quote(header.cells[index] ?? ""));
  const fix = new Set(names).size === 1 ? "rename one" : `give ${option} one of them exactly`;
  throw new TableError(
    `more than one column matches ${quote(column)}: ${names.join(", ")}; ${fix}`,
    header.line,
  );
}
