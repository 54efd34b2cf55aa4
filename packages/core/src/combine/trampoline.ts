import { checkFunction } from "../extend/checks.ts";
import type { Callable } from "../internal/types.ts";
import { recordOf, withRecipe } from "../recipe/record.ts";

/** A call that `trampoline` has yet to make, and that in the end gives a `T`. */
export interface Bounce<T> {
  /** Exists only for the type checker. */
  readonly "millrace.bounce": () => T;
}

/** The type of the final result, once every pending call has been made. */
type Landed<R> = R extends Bounce<infer T> ? T : R;

const BOUNCE: unique symbol = /* @__PURE__ */ Symbol.for("millrace.bounce");

/** Other copies of this package read it, so its form is fixed. */
interface PendingCall {
  readonly [BOUNCE]: true;
  readonly fn: Callable;
  readonly args: unknown[];
}

function isPending(value: unknown): value is PendingCall {
  return typeof value === "object" && value !== null && BOUNCE in value;
}

/**
 * Describes a tail call, for a function under `trampoline` to return in place of making it.
 *
 * @example
 * trampoline(() => bounce(Math.max, 1, 2))(); // => 2
 */
export function bounce<A extends unknown[], R>(
  fn: (...args: A) => R,
  ...args: NoInfer<A>
): Bounce<Landed<R>>;
export function bounce(fn: Callable, ...args: unknown[]): unknown {
  checkFunction("bounce", "fn", fn);
  // Calling a trampoline would start a loop within the loop, and the stack would grow after all.
  const record = recordOf(fn);
  const target = record?.op === "trampoline" ? (record.args[0] as Callable) : fn;
  return { [BOUNCE]: true, fn: target, args } satisfies PendingCall;
}

/**
 * Makes a function that recurses to any depth, by making in a loop each call that `bounce` describes.
 *
 * Any other result ends the loop, a function or a promise included. Every call gets the same `this`.
 *
 * @example
 * const add = (n: number, total: number): number | Bounce<number> =>
 *   n === 0 ? total : bounce(add, n - 1, total + n);
 * trampoline(add)(100_000, 0); // => 5000050000
 */
export function trampoline<A extends unknown[], R>(
  fn: (...args: A) => R,
): (...args: A) => Landed<R>;
export function trampoline(fn: Callable): Callable {
  checkFunction("trampoline", "fn", fn);
  const run: Callable = function (...args) {
    let result = fn.apply(this, args);
    while (isPending(result)) result = result.fn.apply(this, result.args);
    return result;
  };
  return withRecipe(run, "trampoline", [fn]);
}
