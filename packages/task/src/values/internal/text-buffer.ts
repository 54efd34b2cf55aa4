/// <reference lib="es2024.arraybuffer" />
import { isAscii } from "node:buffer";
import { StringDecoder } from "node:string_decoder";
import { PIECE_LENGTH } from "@millrace/internal/text";
import { MOST_LENGTH } from "./limits.ts";

/**
 * From this size on, the memory is resizable. That is slower to allocate, but it grows without being
 * copied, and can be given back without waiting for the garbage collector.
 */
const RESIZABLE_BYTES = 4 * 1024 * 1024;

/** A UTF-16 code unit takes at most three bytes of UTF-8. */
const MOST_BYTES = 3 * MOST_LENGTH;

/** Collects a long text outside the heap, which one that turns out to be too long could otherwise fill. */
export class TextBuffer {
  private memory = new ArrayBuffer(0);
  private length = 0;

  /** `encoding` may be "latin1" for a text that is known to be ASCII, which is quicker. */
  append(text: string, encoding: "utf8" | "latin1" = "utf8"): void {
    const size = Buffer.byteLength(text, encoding);
    this.reserve(size);
    this.length += Buffer.from(this.memory, this.length, size).write(text, encoding);
  }

  /** Makes room for `size` more bytes. */
  reserve(size: number): void {
    const { memory } = this;
    const needed = this.length + size;
    if (needed <= memory.byteLength) return;
    if (memory.resizable) {
      memory.resize(needed);
      return;
    }
    this.memory =
      needed < RESIZABLE_BYTES
        ? Buffer.allocUnsafeSlow(2 * needed).buffer
        : new ArrayBuffer(needed, { maxByteLength: MOST_BYTES });
    new Uint8Array(this.memory).set(new Uint8Array(memory, 0, this.length));
  }

  /** Gives the text, and leaves the buffer empty. */
  take(): string {
    const bytes = Buffer.from(this.memory, 0, this.length);
    const text = isAscii(bytes) ? bytes.toString("latin1") : decodeInPieces(bytes);
    if (this.memory.resizable) this.memory.resize(0);
    this.length = 0;
    return text;
  }
}

/** Node refuses to decode more bytes at once than a string may have characters. */
function decodeInPieces(bytes: Buffer): string {
  const decoder = new StringDecoder();
  let text = "";
  for (let start = 0; start < bytes.length; start += PIECE_LENGTH) {
    text += decoder.write(bytes.subarray(start, start + PIECE_LENGTH));
  }
  return text;
}
