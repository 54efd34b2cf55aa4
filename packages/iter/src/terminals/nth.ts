import { checkWholeNumber } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { step } from "../engine/step.ts";
import { Nth } from "./internal/nth.ts";

/**
 * The item at an index, counted from 0, or `undefined` if there are too few. It reads no further.
 *
 * @example
 * pipe(iterate((n) => 2 * n, 1), nth(10)); // => 1024
 */
export function nth(index: number): <T>(items: Iterable<T>) => T | undefined {
  warnOfOptions("nth", arguments[1]);
  checkWholeNumber("nth", "index", index);
  return step("nth", [index], Nth, undefined, index);
}
