import { checkFunction } from "../extend/checks.ts";
import type { Callable } from "../internal/types.ts";
import { withRecipe } from "../recipe/record.ts";

/**
 * Makes a function of one list take its items as arguments: the reverse of `spread`.
 *
 * @example
 * gather((words: string[]) => words.join(" "))("a", "b"); // => "a b"
 */
export function gather<List extends readonly unknown[], R>(
  fn: (list: List) => R,
): (...args: List) => R;
export function gather<T, R>(fn: (list: T[]) => R): (...args: T[]) => R;
export function gather(fn: (list: never) => unknown): Callable {
  checkFunction("gather", "fn", fn);
  const call: Callable = function (...args) {
    return Reflect.apply(fn, this, [args]);
  };
  return withRecipe(call, "gather", [fn]);
}
