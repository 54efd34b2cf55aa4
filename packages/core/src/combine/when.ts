import { checkFunction } from "../extend/checks.ts";
import type { Callable } from "../internal/types.ts";
import { withRecipe } from "../recipe/record.ts";
import type { When } from "./when.types.ts";

/**
 * Makes a step that applies `then` to a value that passes the test, and `otherwise` to any other.
 *
 * Without `otherwise`, such a value is passed on as it is. Each function gets the value alone, and
 * a type guard narrows it for both branches.
 *
 * @example
 * [-4, 9].map(when((n: number) => n > 0, Math.sqrt)); // => [-4, 3]
 */
export const when = ((test: Callable, then: Callable, otherwise?: Callable): Callable => {
  checkFunction("when", "test", test);
  checkFunction("when", "then", then);
  if (otherwise === undefined) {
    return withRecipe((value) => (test(value) ? then(value) : value), "when", [test, then]);
  }
  checkFunction("when", "otherwise", otherwise);
  const choose: Callable = (value) => (test(value) ? then(value) : otherwise(value));
  return withRecipe(choose, "when", [test, then, otherwise]);
}) as When;
