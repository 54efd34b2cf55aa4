import { checkFunction, checkWholeNumber } from "../extend/checks.ts";
import type { Callable } from "../internal/types.ts";
import { withRecipe } from "../recipe/record.ts";
import type { ArityAccepted, Curried, FixedLength } from "./curry.types.ts";
import { arityOf, countValues } from "./internal/arity.ts";
import type { Sized } from "./internal/sized.types.ts";
import { current } from "./late.ts";
import { partial } from "./partial.ts";
import { _ } from "./placeholder.ts";

/**
 * Lets a function take its arguments one or several at a time. It runs once it has `arity` of them.
 *
 * A function with optional, default or rest parameters needs an explicit `arity`. `undefined`
 * counts as an argument, and an empty call gives the same function back. When one argument is
 * lacking, surplus ones are ignored; any other surplus throws. `this` comes from the last call.
 *
 * @example
 * const add = curry((a: number, b: number) => a + b);
 * add(1, 2); // => 3
 * [10, 20].map(add(1)); // => [11, 21]
 */
export function curry<P extends unknown[], R>(
  fn: ((...args: P) => R) & FixedLength<P>,
): Curried<P, R>;
export function curry<P extends unknown[], R, N extends number>(
  fn: (...args: P) => R,
  arity: N & ArityAccepted<P, N>,
): Curried<Sized<P, N>, R>;
export function curry(fn: Callable, arity?: number): unknown {
  checkFunction("curry", "fn", fn);
  if (arity !== undefined) checkWholeNumber("curry", "arity", arity);
  return awaiting(fn, arity ?? arityOf(fn), arity !== undefined);
}

/** Waits for more arguments. Its recipe is `curry` of a `partial`, so a plan can rebuild it. */
function awaiting(fn: Callable, lacking: number, explicit: boolean): Callable {
  const stage: Callable =
    lacking === 1
      ? function (...args) {
          return args.length === 0 || args[0] === _ ? stage : fn.call(this, current(args[0]));
        }
      : function (...args) {
          if (args.length > lacking) refuseSurplus(lacking, args.length);
          const given = countValues(args);
          if (given === lacking) return fn.apply(this, args.map(current));
          return given === 0 ? stage : awaiting(partial(fn, ...args), lacking - given, explicit);
        };
  return withRecipe(stage, "curry", explicit ? [fn, lacking] : [fn]);
}

function refuseSurplus(lacking: number, given: number): never {
  throw new TypeError(
    `curry: expected at most ${lacking} arguments, got ${given}; pass fewer, or give curry an arity`,
  );
}
