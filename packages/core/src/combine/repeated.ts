import { checkFunction, checkWholeNumber } from "../extend/checks.ts";
import { withRecipe } from "../recipe/record.ts";

/**
 * Makes a function that applies `fn` to its own result, `n` times in all.
 *
 * Zero times gives the input back. It is a loop, so `n` may be large.
 *
 * @example
 * repeated((x: number) => x * x, 3)(3); // => 6561
 */
export function repeated<T>(fn: (value: T) => T, n: number): (value: T) => T {
  checkFunction("repeated", "fn", fn);
  checkWholeNumber("repeated", "n", n);
  const step = (value: T): T => {
    let result = value;
    for (let i = 0; i < n; i++) result = fn(result);
    return result;
  };
  return withRecipe(step, "repeated", [fn, n]);
}
