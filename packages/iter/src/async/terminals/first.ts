import { first as firstSync } from "../../terminals/first.ts";
import type { AsyncInput } from "../async-seq.ts";
import { lift } from "../engine/step.ts";

/**
 * The first item, or `undefined` for none. It reads only that one, and closes the source.
 *
 * @example
 * await pipe(range(5, Infinity), first()); // => 5
 */
export function first(_?: never): <T>(items: AsyncInput<T>) => Promise<T | undefined> {
  return lift(firstSync(_));
}
