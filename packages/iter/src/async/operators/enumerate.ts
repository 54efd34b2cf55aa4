import { warnOfOptions } from "@millrace/internal/warnings";
import { enumerate as enumerateSync } from "../../operators/enumerate.ts";
import type { AsyncInput, AsyncSeq } from "../async-seq.ts";
import { lift } from "../engine/step.ts";

/**
 * Pairs each item with its index, which counts from `start`, or from 0.
 *
 * @example
 * await pipe("ab", enumerate(), toArray()); // => [[0, "a"], [1, "b"]]
 */
export function enumerate(
  start?: number,
): <T>(items: AsyncInput<T>) => AsyncSeq<[index: number, item: T]> {
  warnOfOptions("enumerate", arguments[1]);
  return lift(enumerateSync(start));
}
