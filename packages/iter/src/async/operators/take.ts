import { warnOfOptions } from "@millrace/internal/warnings";
import { take as takeSync } from "../../operators/take.ts";
import type { AsyncInput, AsyncSeq } from "../async-seq.ts";
import { lift } from "../engine/step.ts";

/**
 * Keeps the first `count` items. It reads no more than those, and then closes the source.
 *
 * @example
 * await pipe(range(Infinity), take(3), toArray()); // => [0, 1, 2]
 */
export function take(count: number): <T>(items: AsyncInput<T>) => AsyncSeq<T> {
  warnOfOptions("take", arguments[1]);
  return lift(takeSync(count));
}
