import { count as countSync } from "../../terminals/count.ts";
import type { AsyncInput } from "../async-seq.ts";
import { lift } from "../engine/step.ts";

/**
 * The number of items.
 *
 * @example
 * await pipe(range(10), filter((n) => n > 6), count()); // => 3
 */
export function count(_?: never): (items: AsyncInput<unknown>) => Promise<number> {
  return lift(countSync(_));
}
