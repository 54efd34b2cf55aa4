import { checkFunctions } from "../internal/check-functions.ts";
import type { Callable } from "../internal/types.ts";
import { withRecipe } from "../recipe/record.ts";
import type { Juxt } from "./juxt.types.ts";

/**
 * Makes a function that gives the results of several, side by side in a tuple.
 *
 * They run left to right, and each gets all the arguments and `this`.
 *
 * @example
 * juxt(Math.min, Math.max)(3, 1, 2); // => [1, 3]
 */
export const juxt = ((...fns: Callable[]): Callable => {
  checkFunctions("juxt", "function", fns);
  const each: Callable = function (...args) {
    return fns.map((fn) => fn.apply(this, args));
  };
  return withRecipe(each, "juxt", fns);
}) as Juxt;
