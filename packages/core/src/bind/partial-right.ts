import { checkFunction } from "../extend/checks.ts";
import type { Callable } from "../internal/types.ts";
import { recordOf, withRecipe } from "../recipe/record.ts";
import { checkBoundCount } from "./internal/limit.ts";
import { current, isLate } from "./late.ts";
import type { BindableRight, NoOptional, UnboundRight } from "./partial-right.types.ts";
import { _ } from "./placeholder.ts";

/**
 * Fixes the last arguments of a function. `_` and `late` work as in `partial`, from the right.
 *
 * The bound arguments follow however many the call gives. So for a function with optional
 * parameters, or a caller that passes extra arguments as an array's `map` does, use `partial` with
 * `_`. `this` is passed on, and nested calls are one layer.
 *
 * @example
 * const subtract = (a: number, b: number) => a - b;
 * partialRight(subtract, 5)(7); // => 2
 */
export function partialRight<P extends unknown[], R, Bound extends BindableRight<P>>(
  fn: ((...args: P) => R) & NoOptional<P>,
  ...args: Bound
): (...args: UnboundRight<P, Bound>) => R;
export function partialRight(fn: Callable, ...given: unknown[]): Callable {
  checkFunction("partialRight", "fn", fn);
  const inner = recordOf(fn);
  return inner?.op === "partialRight"
    ? bindRight(inner.args[0] as Callable, fillFromRight(inner.args.slice(1), given, _))
    : bindRight(fn, given);
}

function bindRight(fn: Callable, slots: readonly unknown[]): Callable {
  checkBoundCount("partialRight", slots.length);
  const last = slots.at(-1);
  const call: Callable = slots.some((slot) => slot === _ || isLate(slot))
    ? function (...args) {
        return fn.apply(this, fillFromRight(slots.map(current), args, undefined));
      }
    : function (...args) {
        // Two spreads in one call allocate an array, so the most common call avoids them.
        if (args.length === 1 && slots.length === 1) return fn.call(this, args[0], last);
        return fn.call(this, ...args, ...slots);
      };
  return withRecipe(call, "partialRight", [fn, ...slots]);
}

/** Moves the last of `args` into the holes of `slots` and puts the others first. It changes both. */
function fillFromRight(slots: unknown[], args: unknown[], unfilled: unknown): unknown[] {
  for (let i = slots.length - 1; i >= 0; i--) {
    if (slots[i] === _) slots[i] = args.length > 0 ? args.pop() : unfilled;
  }
  return args.concat(slots);
}
