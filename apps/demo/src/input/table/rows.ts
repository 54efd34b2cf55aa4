import { CsvError, parse } from "csv-parse/sync";

export interface Row {
  /** Where the row starts in the file, from 1. */
  readonly line: number;
  readonly cells: readonly string[];
  /** Its quotes do not pair up. That is harmless in a title, so the caller decides. */
  readonly broken?: true;
}

/** The delimiter of a one-column file, in which a comma is part of the value. */
export const NO_DELIMITER = "\0";

/** Only separators, or the fence around a table copied from Markdown. */
const FILLER = /^([\s,;|]*|```\w*)$/;

/** Adds rows from line `first` on. If one cannot be parsed, returns its line. */
function parseInto(
  rows: Row[],
  lines: readonly string[],
  delimiter: string,
  first: number,
): number | undefined {
  const dialect = { delimiter, record_delimiter: "\n", trim: true };
  let line = first;
  try {
    parse(lines.slice(first - 1).join("\n"), {
      ...dialect,
      relax_column_count: true,
      relax_quotes: true,
      on_record(cells: string[], context: { lines: number }): null {
        const next = first + context.lines;
        // A stray quote (5" pipe) could join rows, so a row of several lines is parsed strictly.
        if (next > line + 1) parse(lines.slice(line - 1, next - 1).join("\n"), dialect);
        rows.push({ line, cells: cells.map((cell) => cell.trim()) });
        line = next;
        return null;
      },
    });
    return undefined;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return line;
  }
}

/** The rows that hold something, from line `first` on. */
export function* readRows(lines: readonly string[], delimiter: string, first = 1): Iterable<Row> {
  // In a one-column file, "" is how programs write a missing value.
  const holdsSomething = ({ line, cells }: Row): boolean =>
    cells.some((cell) => !FILLER.test(cell)) ||
    (delimiter === NO_DELIMITER && lines[line - 1] === '""');

  for (let from = first; from <= lines.length; ) {
    const rows: Row[] = [];
    const line = parseInto(rows, lines, delimiter, from);
    yield* rows.filter(holdsSomething);
    if (line === undefined) return;
    yield { line, cells: [lines[line - 1] ?? ""], broken: true };
    from = line + 1;
  }
}
