import { toMap as toMapSync } from "../../terminals/to-map.ts";
import type { AsyncInput } from "../async-seq.ts";
import { lift } from "../engine/step.ts";

/**
 * Collects `[key, value]` pairs in a new `Map`. Of pairs with the same key, the last wins.
 *
 * @example
 * await pipe(zip("ab", [1, 2]), toMap()); // => new Map([["a", 1], ["b", 2]])
 */
export function toMap(_?: never): <K, V>(items: AsyncInput<readonly [K, V]>) => Promise<Map<K, V>> {
  return lift(toMapSync(_));
}
