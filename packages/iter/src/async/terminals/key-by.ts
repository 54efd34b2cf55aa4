import { keyBy as keyBySync } from "../../terminals/key-by.ts";
import type { AsyncInput } from "../async-seq.ts";
import { warnOfMapOptions } from "../engine/ignored-options.ts";
import { lift } from "../engine/step.ts";

/**
 * A `Map` from each key to the last item that has it.
 *
 * @example
 * await pipe(["ant", "asp"], keyBy((word) => word[0])); // => new Map([["a", "asp"]])
 */
export function keyBy<T, K>(
  key: (item: NoInfer<T>) => K,
): (items: AsyncInput<T>) => Promise<Map<Awaited<K>, T>>;
export function keyBy<T, K>(
  key: (item: T) => K,
): <U extends T>(items: AsyncInput<U>) => Promise<Map<Awaited<K>, U>>;
export function keyBy(key: (item: never) => unknown): unknown {
  warnOfMapOptions("keyBy", arguments[1]);
  return lift(keyBySync(key));
}
