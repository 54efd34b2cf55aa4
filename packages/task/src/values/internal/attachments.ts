// In a packed value, a typed array is the tag `["Bytes", kind, buffer, start, end]`, which points into
// a list of buffers. The tag is never stored, and `decodeValue` does not know it.
import { type Binary, bytePiecesOf, fromBytes } from "./binary.ts";
import type { OtherTag } from "./decoder.ts";
import { type Output, TextOutput } from "./output.ts";

/**
 * An encoded value for another thread of this process. It is plain text if the value has few bytes in
 * typed arrays, and otherwise has copies of those bytes beside the text.
 */
export type Packed =
  | string
  | {
      /** The encoded value, which refers to `buffers` by position. */
      readonly text: string;
      /** Nothing else refers to these, so they may be transferred. */
      readonly buffers: readonly ArrayBuffer[];
      /** The length that the value would have as plain text. */
      readonly length: number;
    };

/** Short arrays share buffers of this size, since Node is slow to transfer thousands of buffers. */
const SHARED_BYTES = 128 * 1024;
const LONGEST_SHARING = SHARED_BYTES / 4;

export class PackedOutput implements Output<Packed> {
  private readonly text = new TextOutput();
  private readonly buffers: ArrayBuffer[] = [];
  /** The buffer that short arrays are being added to, and how much of it they have filled. */
  private sharedIndex = -1;
  private sharedEnd = SHARED_BYTES;

  write(piece: string): void {
    this.text.write(piece);
  }

  writeBase64(array: Binary): void {
    this.text.writeBase64(array);
  }

  attach(kind: string, array: Binary): string {
    const [index, start] = this.allocate(array.byteLength);
    const target = new Uint8Array(this.buffers[index] as ArrayBuffer);
    let end = start;
    for (const piece of bytePiecesOf(array)) {
      target.set(piece, end);
      end += piece.length;
    }
    return `{"$":["Bytes","${kind}",${index},${start},${end}]}`;
  }

  end(piece: string, length: number): Packed {
    const { buffers } = this;
    const text = this.text.end(piece);
    return buffers.length === 0 ? text : { text, buffers, length };
  }

  private allocate(size: number): [index: number, start: number] {
    if (size > LONGEST_SHARING) return [this.buffers.push(new ArrayBuffer(size)) - 1, 0];
    if (this.sharedEnd + size >= SHARED_BYTES) {
      this.sharedIndex = this.buffers.push(new ArrayBuffer(SHARED_BYTES)) - 1;
      this.sharedEnd = 0;
    }
    this.sharedEnd += size;
    return [this.sharedIndex, this.sharedEnd - size];
  }
}

/** Reads `Bytes` tags. An array that fills a buffer takes it over, and any other gets a copy. */
export function attachedIn(buffers: readonly ArrayBuffer[]): OtherTag {
  return (tag, parts) => {
    if (tag !== "Bytes") return undefined;
    const [kind, index, start, end] = parts as [string, number, number, number];
    const buffer = buffers[index] as ArrayBuffer;
    return fromBytes(kind, end - start === buffer.byteLength ? buffer : buffer.slice(start, end));
  };
}
