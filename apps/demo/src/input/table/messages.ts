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

/** The user's text as part of a one-line message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}
