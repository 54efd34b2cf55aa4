import { checkFunctions } from "../internal/check-functions.ts";
import type { Callable } from "../internal/types.ts";
import { withRecipe } from "../recipe/record.ts";
import type { Arithmetic } from "./arithmetic.types.ts";

type Term = (this: unknown, ...args: unknown[]) => number;

/**
 * Makes a function that adds up the results of several, or gives 0 if there are none.
 *
 * Each gets all the arguments and `this`. For other arithmetic, see `combine`.
 *
 * @example
 * sumOf((x: number) => x * x, identity)(2); // => 6
 */
export const sumOf = ((...fns: Term[]): Callable => {
  checkFunctions("sumOf", "function", fns);
  const sum: Term = function (...args) {
    let total = 0;
    for (const fn of fns) total += fn.apply(this, args);
    return total;
  };
  return withRecipe(sum, "sumOf", fns);
}) as Arithmetic;

/**
 * Makes a function that multiplies the results of several, or gives 1 if there are none.
 *
 * Each gets all the arguments and `this`. For other arithmetic, see `combine`.
 *
 * @example
 * productOf((x: number) => x + 1, (x) => 2 * x)(5); // => 60
 */
export const productOf = ((...fns: Term[]): Callable => {
  checkFunctions("productOf", "function", fns);
  const product: Term = function (...args) {
    let total = 1;
    for (const fn of fns) total *= fn.apply(this, args);
    return total;
  };
  return withRecipe(product, "productOf", fns);
}) as Arithmetic;
