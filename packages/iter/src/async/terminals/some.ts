import { some as someSync } from "../../terminals/some.ts";
import type { AsyncInput } from "../async-seq.ts";
import { warnOfMapOptions } from "../engine/ignored-options.ts";
import { lift } from "../engine/step.ts";

/**
 * Whether any item passes a test. It stops at the first that does.
 *
 * @example
 * await pipe(range(Infinity), some((n) => n > 2)); // => true
 */
export function some<T>(test: (item: T) => unknown): (items: AsyncInput<T>) => Promise<boolean> {
  warnOfMapOptions("some", arguments[1]);
  return lift(someSync(test));
}
