import { checkFunction } from "../extend/checks.ts";
import type { Callable } from "../internal/types.ts";
import { withRecipe } from "../recipe/record.ts";

/**
 * Swaps the first two arguments of a function. The others and `this` are passed on as they are.
 *
 * @example
 * flip(Math.pow)(2, 5); // => 25
 */
export function flip<A, B, Rest extends unknown[], R>(
  fn: (a: A, b: B, ...rest: Rest) => R,
): (b: B, a: A, ...rest: Rest) => R;
export function flip(fn: Callable): Callable {
  checkFunction("flip", "fn", fn);
  const flipped: Callable = function (b, a, ...rest) {
    return fn.call(this, a, b, ...rest);
  };
  return withRecipe(flipped, "flip", [fn]);
}
