import { warnOfOptions } from "@millrace/internal/warnings";
import { slice as sliceSync } from "../../operators/slice.ts";
import type { AsyncInput, AsyncSeq } from "../async-seq.ts";
import { lift } from "../engine/step.ts";

/**
 * Keeps the items from position `start` up to, but not including, `stop`, moving on by `step`.
 *
 * It reads nothing past the last item that it keeps. Positions cannot be negative: to count from
 * the end, see `takeLast`.
 *
 * @example
 * await pipe(range(10), slice(1, 8, 3), toArray()); // => [1, 4, 7]
 */
export function slice(
  start: number,
  stop?: number | null,
  step?: number,
): <T>(items: AsyncInput<T>) => AsyncSeq<T>;
export function slice(...args: [number, (number | null)?, number?]): unknown {
  warnOfOptions("slice", arguments[3]);
  return lift(sliceSync(...args));
}
