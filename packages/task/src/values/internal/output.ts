import { type Binary, base64Length, bytePiecesOf } from "./binary.ts";
import { TextBuffer } from "./text-buffer.ts";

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
  /** Made only for a long text. */
  private buffer: TextBuffer | undefined;

  write(piece: string): void {
    this.buffer ??= new TextBuffer();
    this.buffer.append(piece);
  }

  writeBase64(array: Binary): void {
    this.buffer ??= new TextBuffer();
    this.buffer.reserve(base64Length(array.byteLength));
    for (const piece of bytePiecesOf(array)) this.buffer.append(piece.toString("base64"), "latin1");
  }

  end(piece: string): string {
    if (!this.buffer) return piece;
    this.buffer.append(piece);
    return this.buffer.take();
  }
}
