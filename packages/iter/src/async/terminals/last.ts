import { last as lastSync } from "../../terminals/last.ts";
import type { AsyncInput } from "../async-seq.ts";
import { lift } from "../engine/step.ts";

/**
 * The last item, or `undefined` for none.
 *
 * @example
 * await pipe("abc", last()); // => "c"
 */
export function last(_?: never): <T>(items: AsyncInput<T>) => Promise<T | undefined> {
  return lift(lastSync(_));
}
