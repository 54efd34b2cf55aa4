import { dropWhile as dropWhileSync } from "../../operators/drop-while.ts";
import type { AsyncInput, AsyncSeq } from "../async-seq.ts";
import { warnOfMapOptions } from "../engine/ignored-options.ts";
import { lift } from "../engine/step.ts";

/**
 * Leaves out items until one fails the test. The test is not called after that.
 *
 * @example
 * await pipe([1, 2, 5, 1], dropWhile((n) => n < 3), toArray()); // => [5, 1]
 */
export function dropWhile<T>(
  test: (item: NoInfer<T>) => unknown,
): (items: AsyncInput<T>) => AsyncSeq<T>;
export function dropWhile<T>(
  test: (item: T) => unknown,
): <U extends T>(items: AsyncInput<U>) => AsyncSeq<U>;
export function dropWhile(test: (item: never) => unknown): unknown {
  warnOfMapOptions("dropWhile", arguments[1]);
  return lift(dropWhileSync(test));
}
