import { warnOfOptions } from "@millrace/internal/warnings";
import { nth as nthSync } from "../../terminals/nth.ts";
import type { AsyncInput } from "../async-seq.ts";
import { lift } from "../engine/step.ts";

/**
 * The item at an index, counted from 0, or `undefined` if there are too few. It reads no further.
 *
 * @example
 * await pipe(iterate((n) => 2 * n, 1), nth(10)); // => 1024
 */
export function nth(index: number): <T>(items: AsyncInput<T>) => Promise<T | undefined> {
  warnOfOptions("nth", arguments[1]);
  return lift(nthSync(index));
}
