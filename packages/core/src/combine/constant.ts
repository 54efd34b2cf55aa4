import { withRecipe } from "../recipe/record.ts";

/**
 * Makes a function that ignores its arguments and gives `value`: the same one, never a copy.
 *
 * @example
 * ["a", "b"].map(constant(0)); // => [0, 0]
 */
export function constant<T>(value: T): (...ignored: unknown[]) => T {
  return withRecipe(() => value, "constant", [value]);
}
