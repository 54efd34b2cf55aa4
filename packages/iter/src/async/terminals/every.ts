import { every as everySync } from "../../terminals/every.ts";
import type { AsyncInput } from "../async-seq.ts";
import { warnOfMapOptions } from "../engine/ignored-options.ts";
import { lift } from "../engine/step.ts";

/**
 * Whether all items pass a test, which is true of none. It stops at the first that fails.
 *
 * @example
 * await pipe(range(Infinity), every((n) => n < 2)); // => false
 */
export function every<T>(test: (item: T) => unknown): (items: AsyncInput<T>) => Promise<boolean> {
  warnOfMapOptions("every", arguments[1]);
  return lift(everySync(test));
}
