import { LineFault } from "./line-fault.ts";

/** Turns pieces of text that end anywhere into blocks of whole lines. */
export class LineCutter {
  /** The start of a line whose end has not come. */
  rest = "";
  #afterReturn = false;
  readonly #maxBytes: number;
  readonly #unitBytes: number;

  constructor(maxBytes: number, unitBytes: number) {
    this.#maxBytes = maxBytes;
    this.#unitBytes = unitBytes;
  }

  /** The lines that a piece completes, if any, joined by LF. A piece is shorter than the limit. */
  push(piece: string): string | undefined {
    if (piece === "") return undefined;
    // The two halves of a CRLF may come in different pieces.
    const start = this.#afterReturn && piece.startsWith("\n") ? 1 : 0;
    this.#afterReturn = piece.endsWith("\r");
    const text = piece.slice(start).replace(/\r\n?/g, "\n");

    const first = text.indexOf("\n");
    const length = this.rest.length + (first < 0 ? text.length : first);
    if (length * this.#unitBytes > this.#maxBytes) {
      throw new LineFault(`the line is longer than the limit of ${this.#maxBytes / 2 ** 20} MiB`);
    }
    if (first < 0) {
      this.rest += text;
      return undefined;
    }
    const last = text.lastIndexOf("\n");
    const block = this.rest + text.slice(0, last);
    this.rest = text.slice(last + 1);
    return block;
  }
}
