import { sumBy as sumBySync } from "../../terminals/sum-by.ts";
import type { AsyncInput, Awaitable } from "../async-seq.ts";
import { warnOfMapOptions } from "../engine/ignored-options.ts";
import { awaited, lift } from "../engine/step.ts";

/**
 * Adds what `fn` returns for each item, and gives 0 for none. Throws if that is not a number.
 *
 * @example
 * await pipe(["a", "bcd"], sumBy((word) => word.length)); // => 4
 */
export function sumBy<T>(
  fn: (item: T) => Awaitable<number>,
): (items: AsyncInput<T>) => Promise<number> {
  warnOfMapOptions("sumBy", arguments[1]);
  return lift(sumBySync(awaited(fn)));
}
