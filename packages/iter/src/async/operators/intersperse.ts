import { warnOfOptions } from "@millrace/internal/warnings";
import { intersperse as intersperseSync } from "../../operators/intersperse.ts";
import type { AsyncInput, AsyncSeq } from "../async-seq.ts";
import { lift } from "../engine/step.ts";

/**
 * Puts a separator between each two items.
 *
 * @example
 * await pipe([1, 2, 3], intersperse("|"), toArray()); // => [1, "|", 2, "|", 3]
 */
export function intersperse<S>(separator: S): <T>(items: AsyncInput<T>) => AsyncSeq<T | S> {
  warnOfOptions("intersperse", arguments[1]);
  return lift(intersperseSync(separator));
}
