import type { Chunks } from "./chunks.ts";
import { isUtf16 } from "./encoding.ts";
import { LineFault } from "./line-fault.ts";

/** An even number of bytes as UTF-16, with any lone surrogate left in. */
function fromUtf16(bytes: Buffer, encoding: string | undefined): string {
  return (encoding === "utf-16be" ? Buffer.from(bytes).swap16() : bytes).toString("utf16le");
}

/**
 * The input as strings of undecoded units: bytes, or pairs of bytes for UTF-16. Line ends can be
 * found in those, and decoding whole lines afterwards never meets half a character.
 */
export async function* codeUnits(
  head: Buffer,
  rest: Chunks,
  encoding: string | undefined,
): AsyncIterable<string> {
  let odd: Buffer = Buffer.alloc(0);
  const convert = (chunk: Buffer): string => {
    if (!isUtf16(encoding)) return chunk.toString("latin1");
    const bytes = Buffer.concat([odd, chunk]);
    const even = bytes.length - (bytes.length % 2);
    odd = bytes.subarray(even);
    return fromUtf16(bytes.subarray(0, even), encoding);
  };

  yield convert(head);
  for await (const chunk of rest) yield convert(chunk);
  if (odd.length > 0) throw new LineFault("the UTF-16 text ends in the middle of a character");
}
