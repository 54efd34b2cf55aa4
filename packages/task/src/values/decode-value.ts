import { refuse } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { parse } from "./internal/parse.ts";

/**
 * Reads what `encodeValue` wrote, into new objects. Any other text throws a `SyntaxError`.
 *
 * @example
 * decodeValue('[{"$":["BigInt","7"]}]'); // => [7n]
 */
export function decodeValue(text: string): unknown {
  warnOfOptions("decodeValue", arguments[1]);
  if (typeof text !== "string") refuse("decodeValue", "text", "a string", text);
  try {
    return parse(text);
  } catch (cause) {
    const { message } = cause as Error;
    throw new SyntaxError(`decodeValue: the text is not an encoded value: ${message}`, { cause });
  }
}
