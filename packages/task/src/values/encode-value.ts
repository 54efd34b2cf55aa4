import { warnOfOptions } from "@millrace/internal/warnings";
import { Encoder } from "./internal/encoder.ts";
import { TextOutput } from "./internal/output.ts";
import { worded } from "./internal/refusal.ts";

/**
 * Writes a value as JSON text from which `decodeValue` gives back an equal one.
 *
 * Beyond JSON's own values it keeps `undefined`, `NaN`, `-0`, the infinities, big integers, dates,
 * maps, sets, typed arrays, buffers and matrices. Anything else, a field added to one of these, a cycle,
 * nesting more than 256 deep, or a text of more than 268 million characters throws a `TypeError` that
 * gives the path. An object that occurs twice comes back as two.
 *
 * @example
 * encodeValue({ at: new Date(0) }); // => '{"at":{"$":["Date",0]}}'
 * encodeValue([/a/]); // throws TypeError: encodeValue: value[0] is an instance of RegExp…
 */
export function encodeValue(value: unknown): string {
  warnOfOptions("encodeValue", arguments[1]);
  return encodeFor("encodeValue", "value", value);
}

/**
 * `encodeValue` for another function's use: errors name `op`, and paths start at `subject`.
 *
 * @example
 * encodeFor("save", "result", [Symbol()]); // throws TypeError: save: result[0] is a symbol…
 */
export function encodeFor(op: string, subject: string, value: unknown): string {
  try {
    return new Encoder(new TextOutput(), false).encode(value);
  } catch (error) {
    throw worded(op, subject, error);
  }
}
