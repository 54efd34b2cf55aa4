import { type Binary, toBase64 } from "./binary.ts";

/** Where an `Encoder` puts its text. A short text reaches it whole, through `end`. */
export interface Output<Result> {
  write(piece: string): void;
  /** Writes the base64 of a long array. */
  writeBase64(array: Binary): void;
  /** Keeps an array's bytes beside the text, and gives the tag that stands for it. */
  attach?(kind: string, array: Binary): string;
  /** Takes the last piece. `length` is that of the whole value as text. */
  end(piece: string, length: number): Result;
}

/** Joins the pieces into one text. */
export class TextOutput implements Output<string> {
  /** They wait outside the heap, which a value that turns out to be too long could otherwise fill. */
  private readonly pieces: (Buffer | string)[] = [];

  write(piece: string): void {
    this.pieces.push(Buffer.from(piece));
  }

  writeBase64(array: Binary): void {
    this.pieces.push(toBase64(array));
  }

  end(piece: string): string {
    let text = piece;
    while (this.pieces.length > 0) text = String(this.pieces.pop()) + text;
    return text;
  }
}
