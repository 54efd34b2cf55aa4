import { decodeValue } from "./decode-value.ts";
import { type Packed, PackedOutput } from "./internal/attachments.ts";
import { Encoder } from "./internal/encoder.ts";
import { parse } from "./internal/parse.ts";
import { worded } from "./internal/refusal.ts";

/**
 * `encodeFor` for a value that stays in this process: long typed arrays are copied as bytes, and not
 * written as text. It accepts and refuses the same values.
 *
 * @example
 * packFor("send", "args", [1, 2]); // => "[1,2]"
 * typeof packFor("send", "args", [new Float64Array(10_000)]); // => "object"
 */
export function packFor(op: string, subject: string, value: unknown): Packed {
  try {
    return new Encoder(new PackedOutput(), false).encode(value);
  } catch (error) {
    throw worded(op, subject, error);
  }
}

/**
 * Reads what `packFor` or `encodeFor` gave. The value takes over the buffers, so unpack them only once.
 *
 * @example
 * unpack(packFor("send", "args", [1n])); // => [1n]
 */
export function unpack(packed: Packed): unknown {
  return typeof packed === "string" ? decodeValue(packed) : parse(packed);
}
