import { warnOfOptions } from "@millrace/internal/warnings";
import { join as joinSync } from "../../terminals/join.ts";
import type { AsyncInput } from "../async-seq.ts";
import { lift } from "../engine/step.ts";

/**
 * Joins the items into text as an array's `join` does, with a comma unless told otherwise.
 *
 * @example
 * await pipe(range(3), join(" < ")); // => "0 < 1 < 2"
 */
export function join(separator?: string): (items: AsyncInput<unknown>) => Promise<string> {
  warnOfOptions("join", arguments[1]);
  return lift(joinSync(separator));
}
