import { dropRepeats as dropRepeatsSync } from "../../operators/drop-repeats.ts";
import type { AsyncInput, AsyncSeq } from "../async-seq.ts";
import { warnOfMapOptions } from "../engine/ignored-options.ts";
import { lift } from "../engine/step.ts";

/**
 * Leaves out each item whose key, or value, is the same as that of the one just before it.
 *
 * @example
 * await pipe([1, 1, 2, 1], dropRepeats(), toArray()); // => [1, 2, 1]
 */
export function dropRepeats(): <T>(items: AsyncInput<T>) => AsyncSeq<T>;
export function dropRepeats<T>(
  key: (item: NoInfer<T>) => unknown,
): (items: AsyncInput<T>) => AsyncSeq<T>;
export function dropRepeats<T>(
  key: (item: T) => unknown,
): <U extends T>(items: AsyncInput<U>) => AsyncSeq<U>;
export function dropRepeats(key?: (item: never) => unknown): unknown {
  warnOfMapOptions("dropRepeats", arguments[1]);
  return lift(key === undefined ? dropRepeatsSync() : dropRepeatsSync(key));
}
