import { compact as compactSync } from "../../operators/compact.ts";
import type { AsyncInput, AsyncSeq } from "../async-seq.ts";
import { lift } from "../engine/step.ts";

/**
 * Leaves out `null` and `undefined`. Unlike lodash's, it keeps `0`, `""`, `false` and `NaN`.
 *
 * @example
 * await pipe([0, null, 1, undefined], compact(), toArray()); // => [0, 1]
 */
export function compact(_?: never): <T>(items: AsyncInput<T>) => AsyncSeq<NonNullable<T>> {
  return lift(compactSync(_));
}
