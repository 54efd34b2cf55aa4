import { checkFunction } from "../extend/checks.ts";
import type { Callable } from "../internal/types.ts";
import { withRecipe } from "../recipe/record.ts";

/**
 * Makes a step that applies `fn` to a value that is there: anything but `null` and `undefined`.
 *
 * For those two it gives `fallback`, which is a value and is never called, or else `undefined`.
 *
 * @example
 * [0, null, 2].map(maybe((n: number) => n + 1, "none")); // => [1, "none", 3]
 */
export function maybe<T, R>(fn: (value: T) => R): (value: T | null | undefined) => R | undefined;
export function maybe<T, R, F>(
  fn: (value: T) => R,
  fallback: F,
): (value: T | null | undefined) => R | F;
export function maybe(fn: Callable, fallback?: unknown): Callable {
  checkFunction("maybe", "fn", fn);
  const step: Callable = (value) => (value === null || value === undefined ? fallback : fn(value));
  return withRecipe(step, "maybe", fallback === undefined ? [fn] : [fn, fallback]);
}
