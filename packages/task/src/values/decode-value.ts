import { refuse } from "@millrace/core/extend";
import { revive } from "./internal/decoder.ts";

/**
 * Reads what `encodeValue` wrote, into new objects. Any other text throws a `SyntaxError`.
 *
 * @example
 * decodeValue('[{"$":["BigInt","7"]}]'); // => [7n]
 */
export function decodeValue(text: string): unknown {
  if (typeof text !== "string") refuse("decodeValue", "text", "a string", text);
  try {
    const json: unknown = JSON.parse(text);
    return text.includes('"$"') ? revive(json) : json;
  } catch (cause) {
    const { message } = cause as Error;
    throw new SyntaxError(`decodeValue: the text is not an encoded value: ${message}`, { cause });
  }
}
