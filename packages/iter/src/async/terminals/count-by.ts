import { countBy as countBySync } from "../../terminals/count-by.ts";
import type { AsyncInput } from "../async-seq.ts";
import { warnOfMapOptions } from "../engine/ignored-options.ts";
import { lift } from "../engine/step.ts";

/**
 * A `Map` from each key, in the order first seen, to the number of items that have it.
 *
 * @example
 * await pipe(range(5), countBy((n) => n % 2)); // => new Map([[0, 3], [1, 2]])
 */
export function countBy<T, K>(
  key: (item: T) => K,
): (items: AsyncInput<T>) => Promise<Map<Awaited<K>, number>> {
  warnOfMapOptions("countBy", arguments[1]);
  return lift(countBySync(key));
}
