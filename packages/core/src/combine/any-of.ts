import { checkFunctions } from "../internal/check-functions.ts";
import type { Callable } from "../internal/types.ts";
import { withRecipe } from "../recipe/record.ts";
import type { JoinTests } from "./join-tests.types.ts";

/**
 * Makes a test that passes when at least one of the tests does.
 *
 * It stops at the first that passes. Each gets all the arguments and `this`. The result is a type
 * guard if every test is one.
 *
 * @example
 * [-1, -0.5, 0.5].filter(anyOf(Number.isInteger, (n: number) => n > 0)); // => [-1, 0.5]
 */
export const anyOf = ((...tests: Callable[]): Callable => {
  checkFunctions("anyOf", "test", tests);
  const some: Callable = function (...args) {
    for (const test of tests) if (test.apply(this, args)) return true;
    return false;
  };
  return withRecipe(some, "anyOf", tests);
}) as JoinTests<"any">;
