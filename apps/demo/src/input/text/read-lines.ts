import { InputError } from "../input-error.ts";
import { describeInput, readChunks } from "./chunks.ts";
import { codeUnits } from "./code-units.ts";
import { chooseDecoder } from "./decoders.ts";
import { checkEncoding, detectEncoding, isUtf16 } from "./encoding.ts";
import { LineCutter } from "./line-cutter.ts";
import { LineFault } from "./line-fault.ts";

/** A line is held whole, so this is what keeps memory flat on a file with no line ends. */
export const MAX_LINE_BYTES: number = 16 * 2 ** 20;

export interface ReadOptions {
  /** Such as "windows-1250". Without it, the encoding is worked out from the bytes. */
  readonly encoding?: string | undefined;
}

/**
 * Streams a text file as batches of lines without their ends, which may be LF, CRLF or CR.
 *
 * No name, or "-", is standard input. What cannot be read exactly is an `InputError` that names the
 * line; earlier batches may have been yielded by then.
 */
export async function* readLines(
  name: string | undefined,
  options: ReadOptions = {},
): AsyncIterable<string[]> {
  const label = describeInput(name);
  const note = (message: string): void => console.error(`note: ${label}${message}`);
  const given = options.encoding === undefined ? undefined : checkEncoding(options.encoding);
  const chunks = readChunks(name);
  let next = 1;
  try {
    const { encoding, head } = await detectEncoding(chunks, given, note);
    const decode = chooseDecoder(encoding, note);
    const cutter = new LineCutter(MAX_LINE_BYTES, isUtf16(encoding) ? 2 : 1);
    const toLines = (block: string): string[] => {
      const lines = decode(block, next).split("\n");
      const binary = block.includes("\0") ? lines.findIndex((line) => line.includes("\0")) : -1;
      if (binary >= 0) throw new LineFault("this is binary data, not text", binary);
      next += lines.length;
      return lines;
    };

    for await (const units of codeUnits(head, chunks, encoding)) {
      const block = cutter.push(units);
      if (block !== undefined) yield toLines(block);
    }
    if (cutter.rest !== "") yield toLines(cutter.rest);
  } catch (error) {
    if (!(error instanceof LineFault)) throw error;
    throw new InputError(`${label}, line ${next + error.offset}: ${error.message}`);
  } finally {
    await chunks.return();
  }
}
