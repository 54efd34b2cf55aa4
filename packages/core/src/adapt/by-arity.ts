import { refuse } from "../extend/checks.ts";
import type { AnyFunction, Callable } from "../internal/types.ts";
import { withRecipe } from "../recipe/record.ts";
import type { CheckedCases, Overloaded } from "./by-arity.types.ts";
import { type Numbered, numbered } from "./internal/numbered.ts";

/**
 * Chooses a function by the number of arguments in the call, and passes them and `this` to it.
 *
 * `undefined` counts as an argument. A number with no function throws, and lists those that have.
 *
 * @example
 * const area = byArity({ 1: (side: number) => side ** 2, 2: (w: number, h: number) => w * h });
 * area(3); // => 9
 * area(3, 4); // => 12
 */
export function byArity<Cases extends Record<keyof Cases, AnyFunction>>(
  cases: Cases & CheckedCases<Cases>,
): Overloaded<Cases>;
export function byArity(cases: Numbered): unknown {
  const table = numbered("byArity", "cases", cases);
  const counts = Object.keys(table).join(" or ");
  if (!counts) throw new RangeError("byArity: cases must hold at least one function, got none");
  const call: Callable = function (...args) {
    const fn =
      table[args.length] ?? refuse("byArity", "the number of arguments", counts, args.length);
    return fn.apply(this, args);
  };
  return withRecipe(call, "byArity", [table]);
}
