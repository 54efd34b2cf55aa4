import { checkFunction } from "../extend/checks.ts";
import type { Callable } from "../internal/types.ts";
import { recordOf, withRecipe } from "../recipe/record.ts";
import { bindSlots } from "./internal/bind-slots.ts";
import { checkBoundCount } from "./internal/limit.ts";
import type { Bindable, Unbound } from "./partial.types.ts";
import { _ } from "./placeholder.ts";

/**
 * Fixes the first arguments of a function. `_` leaves a hole, and `late` reads one at each call.
 *
 * A call's arguments fill the holes first and then follow the bound ones; a hole left unfilled is
 * `undefined`. `this` is passed on. A partial of a partial is one layer, not two.
 *
 * @example
 * const subtract = (a: number, b: number) => a - b;
 * partial(subtract, 5)(7); // => -2
 * partial(subtract, _, 5)(7); // => 2
 */
export function partial<P extends unknown[], R, Bound extends Bindable<P>>(
  fn: (...args: P) => R,
  ...args: Bound
): (...args: Unbound<P, Bound>) => R;
export function partial(...given: unknown[]): Callable {
  checkFunction("partial", "fn", given[0]);
  const inner = recordOf(given[0]);
  const args = inner !== undefined && inner.op === "partial" ? fillHoles(inner.args, given) : given;
  checkBoundCount("partial", args.length - 1);
  return withRecipe(bindSlots(args), "partial", args);
}

/** The arguments of one `partial` call that does the work of an inner and an outer one. */
function fillHoles(inner: readonly unknown[], outer: readonly unknown[]): unknown[] {
  const args = inner.slice();
  let next = 1;
  for (let hole = args.indexOf(_); hole >= 0 && next < outer.length; ) {
    args[hole] = outer[next++];
    hole = args.indexOf(_, hole + 1);
  }
  return args.concat(outer.slice(next));
}
