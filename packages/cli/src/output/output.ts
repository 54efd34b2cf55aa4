import { extname } from "node:path";
import { UsageError } from "../exit.ts";
import { checkWritable } from "./check-writable.ts";
import { csvPieces } from "./csv.ts";
import { jsonPieces } from "./json.ts";
import { npyBytes } from "./npy.ts";
import { type Content, replaceFile } from "./replace-file.ts";
import { RESULT_COLUMNS, type Results } from "./rows.ts";

interface Format {
  /** The names that it needs for itself, beside those of the axes. */
  readonly columns: readonly string[];
  /** `by` is the field of a record to keep, where a cell has room for only one number. */
  render(results: Results, by?: string): Content;
}

const FORMATS: Readonly<Record<string, Format>> = {
  ".json": { columns: RESULT_COLUMNS, render: jsonPieces },
  ".csv": { columns: RESULT_COLUMNS, render: csvPieces },
  ".npy": { columns: [], render: npyBytes },
};

function formatOf(file: string): Format {
  const format = FORMATS[extname(file).toLowerCase()];
  if (format) return format;
  throw new UsageError(`--out must end in .json, .csv or .npy, got ${JSON.stringify(file)}`);
}

/** Refuses, before any work is done, a file that a sweep over these axes could not be written to. */
export function checkOutput(file: string, axisNames: readonly string[]): void {
  const { columns } = formatOf(file);
  const clash = axisNames.find((name) => columns.includes(name));
  if (clash !== undefined) {
    throw new UsageError(
      `the axis "${clash}" would clash with the "${clash}" column of ${file}. Rename the axis`,
    );
  }
  checkWritable(file);
}

/** Replaces a file with a sweep's results, in the format that its extension names. */
export async function writeOutput(file: string, results: Results, by?: string): Promise<void> {
  await replaceFile(file, formatOf(file).render(results, by));
}
