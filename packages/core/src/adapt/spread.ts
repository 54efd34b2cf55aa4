import { listOf } from "../bind/internal/list-of.ts";
import { checkFunction } from "../extend/checks.ts";
import type { Callable } from "../internal/types.ts";
import { withRecipe } from "../recipe/record.ts";
import type { UnsizedList } from "./spread.types.ts";

/**
 * Makes a function of many arguments take them as one list: the reverse of `gather`.
 *
 * Further arguments, such as the index from an array's `map`, are ignored. The types check the
 * length of a tuple, and take that of an array on trust.
 *
 * @example
 * [[1, 2], [3, 4]].map(spread((a: number, b: number) => a + b)); // => [3, 7]
 */
export function spread<P extends unknown[], R>(
  fn: (...args: P) => R,
): (args: readonly [...P] | UnsizedList<P>) => R;
export function spread(fn: Callable): (args: readonly unknown[]) => unknown {
  checkFunction("spread", "fn", fn);
  return withRecipe(
    function (this: unknown, args: readonly unknown[]): unknown {
      return fn.apply(
        this,
        Array.isArray(args) ? args : listOf("spread", "the call's argument", args),
      );
    },
    "spread",
    [fn],
  );
}
