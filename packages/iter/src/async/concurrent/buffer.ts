import { identity } from "@millrace/core";
import { checkWholeNumber } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import type { AsyncInput, AsyncSeq } from "../async-seq.ts";
import { concurrentStep } from "../engine/step.ts";
import { Pool } from "./pool.ts";

/**
 * Reads up to `size` items ahead, so that the source and the consumer work at the same time.
 *
 * It starts at the first request. If the source fails, the items before the error still come out.
 *
 * @example
 * await pipe([1, 2, 3], buffer(2), toArray()); // => [1, 2, 3]
 */
export function buffer(size: number): <T>(items: AsyncInput<T>) => AsyncSeq<T> {
  warnOfOptions("buffer", arguments[1]);
  checkWholeNumber("buffer", "size", size, 1);
  const settings = { fn: identity, limit: size + 1, ordered: true };
  return concurrentStep("buffer", [size], (input) => new Pool(input, settings));
}
