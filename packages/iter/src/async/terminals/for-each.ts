import { forEach as forEachSync } from "../../terminals/for-each.ts";
import type { AsyncInput } from "../async-seq.ts";
import { warnOfMapOptions } from "../engine/ignored-options.ts";
import { lift } from "../engine/step.ts";

/**
 * Calls `fn` on each item, for its effect.
 *
 * A promise that `fn` returns is awaited before the next item is read.
 *
 * @example
 * const seen: string[] = [];
 * await pipe("ab", forEach((letter) => seen.push(letter)));
 * seen; // => ["a", "b"]
 */
export function forEach<T>(fn: (item: T) => unknown): (items: AsyncInput<T>) => Promise<void> {
  warnOfMapOptions("forEach", arguments[1]);
  return lift(forEachSync(fn));
}
