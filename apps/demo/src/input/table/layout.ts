import { likelyHeader, namedHeader } from "./header.ts";
import { TableError } from "./messages.ts";
import { isNumeral } from "./numeral.ts";
import { NO_DELIMITER, type Row, readRows } from "./rows.ts";

export interface Layout {
  readonly delimiter: string;
  readonly header: Row;
}

interface Candidate extends Layout {
  /** The header has the wanted name, with numbers under it. */
  readonly named: boolean;
  /** The share of the later rows that the delimiter splits as it does the header. */
  readonly fit: number;
}

/** In order of preference. The comma comes late, since names and numbers may contain it. */
const DELIMITERS = ["\t", ";", "|", ",", NO_DELIMITER];
const SAMPLE_LINES = 200;

/** Excel's way to declare the delimiter. */
const DECLARATION = /^"?sep=([^"])"?[\s,;|]*$/i;

function consider(sample: readonly string[], delimiter: string, column: string): Candidate[] {
  const rows = [...readRows(sample, delimiter)];
  const named = namedHeader(rows, column);
  const header = named ?? likelyHeader(rows);
  if (!header) return [];
  const body = rows.filter(({ line }) => line > header.line);
  const alike = body.filter(({ cells }) => cells.length === header.cells.length);
  const fit = body.length === 0 ? 0 : alike.length / body.length;
  return [{ delimiter, header, named: named !== undefined, fit }];
}

function choose(candidates: readonly Candidate[]): Candidate | undefined {
  const split = candidates
    .filter(({ header }) => header.cells.length > 1)
    // "1,5" in a one-column file is no header.
    .filter(({ header, named }) => named || !header.cells.every(isNumeral))
    .sort((a, b) => b.fit - a.fit || a.header.line - b.header.line);
  const whole = candidates.at(-1);

  const named = split.find((candidate) => candidate.named);
  // The name shows the header's line, but may be only a piece of "price, net;date".
  if (named) return split.find(({ header }) => header.line === named.header.line);
  if (whole?.named) return whole;
  return split.find(({ fit, header }) => fit > 0.5 || header.line === whole?.header.line) ?? whole;
}

/** Finds the delimiter and the header together, since finding either needs the other. */
export function findLayout(lines: readonly string[], column: string, given?: string): Layout {
  const first = lines.findIndex((line) => line.trim() !== "");
  const sample = lines.slice(0, first + SAMPLE_LINES);
  const declared = DECLARATION.exec(sample[first] ?? "")?.[1];
  if (declared) sample[first] = "";

  const known = given ?? declared;
  const delimiters = known === undefined ? DELIMITERS : [known];
  const layout = choose(delimiters.flatMap((delimiter) => consider(sample, delimiter, column)));
  if (!layout) throw new TableError("is empty");
  return layout;
}
