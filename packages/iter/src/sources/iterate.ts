import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type Pass, Source } from "../engine/source.ts";
import type { Seq } from "../seq.ts";

/**
 * `seed`, `fn(seed)`, `fn(fn(seed))` and so on, without end.
 *
 * `fn` is not called until its result is asked for. Every pass starts from the same `seed`.
 *
 * @example
 * pipe(iterate((n) => n * 2, 1), take(4), toArray()); // => [1, 2, 4, 8]
 */
export function iterate<T>(fn: (value: T) => T, seed: T): Seq<T> {
  warnOfOptions("iterate", arguments[2]);
  checkFunction("iterate", "fn", fn);
  return new Source([], () => successors(fn, seed));
}

function* successors<T>(fn: (value: T) => T, seed: T): Pass<T> {
  for (let value = seed; ; value = fn(value)) yield value;
}
