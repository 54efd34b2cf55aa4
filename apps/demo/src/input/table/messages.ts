import { InputError } from "../input-error.ts";

/** A fault in a table. Only the caller knows the file's name, and puts it in front. */
export class TableError extends InputError {
  readonly line: number | undefined;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }

  inFile(file: string): InputError {
    const place = this.line === undefined ? file : `${file}, line ${this.line}:`;
    return new InputError(`${place} ${this.message}`);
  }
}

/** The dates do not settle the order of the rows. The message says which option would. */
export class UnsettledOrder extends TableError {}

/** The user's text as part of a one-line message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}

/** Tells the user what was done with their table, or is in doubt about it. */
export type Note = (message: string) => void;

const MOST_LINES = 10;

/** "line 4", "lines 4, 9", or the first few and a count of the rest. */
export function listLines(lines: readonly number[]): string {
  const rest = lines.length > MOST_LINES ? ` and ${lines.length - MOST_LINES} more` : "";
  return `${lines.length === 1 ? "line" : "lines"} ${lines.slice(0, MOST_LINES).join(", ")}${rest}`;
}
