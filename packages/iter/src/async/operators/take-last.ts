import { warnOfOptions } from "@millrace/internal/warnings";
import { takeLast as takeLastSync } from "../../operators/take-last.ts";
import type { AsyncInput, AsyncSeq } from "../async-seq.ts";
import { lift } from "../engine/step.ts";

/**
 * Keeps the last `count` items. It holds only that many, and yields them once the input has ended.
 *
 * @example
 * await pipe(range(100), takeLast(2), toArray()); // => [98, 99]
 */
export function takeLast(count: number): <T>(items: AsyncInput<T>) => AsyncSeq<T> {
  warnOfOptions("takeLast", arguments[1]);
  return lift(takeLastSync(count));
}
