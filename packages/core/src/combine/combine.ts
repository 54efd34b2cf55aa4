import { checkFunction } from "../extend/checks.ts";
import { checkFunctions } from "../internal/check-functions.ts";
import type { Callable } from "../internal/types.ts";
import { withRecipe } from "../recipe/record.ts";
import type { Combine } from "./combine.types.ts";

/**
 * Makes a function that calls several, and hands their results to `join`.
 *
 * They run left to right, and each gets all the arguments and `this`.
 *
 * @example
 * const width = combine((high, low) => high - low, Math.max, Math.min);
 * width(4, 9, 2); // => 7
 */
export const combine = ((join: Callable, ...fns: Callable[]): Callable => {
  checkFunction("combine", "join", join);
  checkFunctions("combine", "function", fns);
  const joined: Callable = function (...args) {
    const results = fns.map((fn) => fn.apply(this, args));
    return join.apply(this, results);
  };
  return withRecipe(joined, "combine", [join, ...fns]);
}) as Combine;
