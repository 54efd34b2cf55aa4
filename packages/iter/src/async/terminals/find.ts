import type { Narrowed } from "../../internal/types.ts";
import { find as findSync } from "../../terminals/find.ts";
import type { AsyncInput } from "../async-seq.ts";
import { warnOfMapOptions } from "../engine/ignored-options.ts";
import { lift } from "../engine/step.ts";

/**
 * The first item that passes a test, or `undefined`. It reads no further. A type guard narrows it.
 *
 * @example
 * await pipe(range(Infinity), find((n) => n * n > 50)); // => 8
 */
export function find<T, G extends T>(
  test: (item: NoInfer<T>) => item is G,
): (items: AsyncInput<T>) => Promise<G | undefined>;
export function find<T, G extends T>(
  test: (item: T) => item is G,
): <U extends T>(items: AsyncInput<U>) => Promise<Narrowed<U, G> | undefined>;
export function find<T>(
  test: (item: NoInfer<T>) => unknown,
): (items: AsyncInput<T>) => Promise<T | undefined>;
export function find<T>(
  test: (item: T) => unknown,
): <U extends T>(items: AsyncInput<U>) => Promise<U | undefined>;
export function find(test: (item: never) => unknown): unknown {
  warnOfMapOptions("find", arguments[1]);
  return lift(findSync(test));
}
