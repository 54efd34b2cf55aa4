import { findIndex as findIndexSync } from "../../terminals/find-index.ts";
import type { AsyncInput } from "../async-seq.ts";
import { warnOfMapOptions } from "../engine/ignored-options.ts";
import { lift } from "../engine/step.ts";

/**
 * The index of the first item that passes a test, or -1. It reads no further.
 *
 * @example
 * await pipe("abc", findIndex((letter) => letter === "c")); // => 2
 */
export function findIndex<T>(
  test: (item: T) => unknown,
): (items: AsyncInput<T>) => Promise<number> {
  warnOfMapOptions("findIndex", arguments[1]);
  return lift(findIndexSync(test));
}
