import { warnOfOptions } from "@millrace/internal/warnings";
import { drop as dropSync } from "../../operators/drop.ts";
import type { AsyncInput, AsyncSeq } from "../async-seq.ts";
import { lift } from "../engine/step.ts";

/**
 * Leaves out the first `count` items.
 *
 * @example
 * await pipe("abc", drop(1), toArray()); // => ["b", "c"]
 */
export function drop(count: number): <T>(items: AsyncInput<T>) => AsyncSeq<T> {
  warnOfOptions("drop", arguments[1]);
  return lift(dropSync(count));
}
