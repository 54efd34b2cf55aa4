import { warnOfOptions } from "@millrace/internal/warnings";
import { chunk as chunkSync } from "../../operators/chunk.ts";
import type { AsyncInput, AsyncSeq } from "../async-seq.ts";
import { lift } from "../engine/step.ts";

/**
 * Gathers the items into arrays of `size`. The last may be shorter.
 *
 * @example
 * await pipe(range(5), chunk(2), toArray()); // => [[0, 1], [2, 3], [4]]
 */
export function chunk(size: number): <T>(items: AsyncInput<T>) => AsyncSeq<T[]> {
  warnOfOptions("chunk", arguments[1]);
  return lift(chunkSync(size));
}
