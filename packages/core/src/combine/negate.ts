import { checkFunction } from "../extend/checks.ts";
import type { Callable } from "../internal/types.ts";
import { withRecipe } from "../recipe/record.ts";
import type { GuardInContext } from "./internal/types.ts";

/**
 * Makes the opposite of a test, which gets all the arguments and `this`.
 *
 * The opposite of a type guard is a guard for the other members of a union.
 *
 * @example
 * [1, 2.5, 3].filter(negate(Number.isInteger)); // => [2.5]
 */
export function negate<T, G extends T>(
  test: GuardInContext<T, G>,
): (value: T) => value is Exclude<T, G>;
export function negate<T, G extends T>(
  test: (value: T) => value is G,
): <U extends T>(value: U) => value is Exclude<U, G>;
export function negate<A extends unknown[]>(test: (...args: A) => unknown): (...args: A) => boolean;
export function negate(test: Callable): Callable {
  checkFunction("negate", "test", test);
  const opposite: Callable = function (...args) {
    return !test.apply(this, args);
  };
  return withRecipe(opposite, "negate", [test]);
}
