import { warnOfOptions } from "@millrace/internal/warnings";
import { windows as windowsSync } from "../../operators/windows.ts";
import type { AsyncInput, AsyncSeq } from "../async-seq.ts";
import { lift } from "../engine/step.ts";

/**
 * Every run of `size` neighbours, each in a new array. Fewer items than that give none.
 *
 * @example
 * await pipe(range(4), windows(3), toArray()); // => [[0, 1, 2], [1, 2, 3]]
 */
export function windows(size: number): <T>(items: AsyncInput<T>) => AsyncSeq<T[]> {
  warnOfOptions("windows", arguments[1]);
  return lift(windowsSync(size));
}
