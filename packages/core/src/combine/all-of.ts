import { checkFunctions } from "../internal/check-functions.ts";
import type { Callable } from "../internal/types.ts";
import { withRecipe } from "../recipe/record.ts";
import type { JoinTests } from "./join-tests.types.ts";

/**
 * Makes a test that passes when every one of the tests does, or there are none.
 *
 * It stops at the first that fails. Each gets all the arguments and `this`. The result is a type
 * guard if every test is one.
 *
 * @example
 * [-1, 0.5, 2].filter(allOf(Number.isInteger, (n: number) => n > 0)); // => [2]
 */
export const allOf = ((...tests: Callable[]): Callable => {
  checkFunctions("allOf", "test", tests);
  const all: Callable = function (...args) {
    for (const test of tests) if (!test.apply(this, args)) return false;
    return true;
  };
  return withRecipe(all, "allOf", tests);
}) as JoinTests<"all">;
