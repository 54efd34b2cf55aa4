import { peek as peekSync } from "../../operators/peek.ts";
import type { AsyncInput, AsyncSeq } from "../async-seq.ts";
import { warnOfMapOptions } from "../engine/ignored-options.ts";
import { lift } from "../engine/step.ts";

/**
 * Calls `fn` on each item as it goes by, and passes the item on unchanged.
 *
 * A promise that `fn` returns is awaited before the item goes on.
 *
 * @example
 * const seen: number[] = [];
 * await pipe([1, 2, 3], peek((n) => seen.push(n)), take(2), sum()); // => 3
 * seen; // => [1, 2]
 */
export function peek<T>(fn: (item: NoInfer<T>) => unknown): (items: AsyncInput<T>) => AsyncSeq<T>;
export function peek<T>(
  fn: (item: T) => unknown,
): <U extends T>(items: AsyncInput<U>) => AsyncSeq<U>;
export function peek(fn: (item: never) => unknown): unknown {
  warnOfMapOptions("peek", arguments[1]);
  return lift(peekSync(fn));
}
