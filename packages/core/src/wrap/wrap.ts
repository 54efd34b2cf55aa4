import { checkFunction } from "../extend/checks.ts";
import { keepSignature } from "../internal/keep-signature.ts";
import type { AnyFunction, Callable } from "../internal/types.ts";
import { withRecipe } from "../recipe/record.ts";
import type { WrapResult } from "./wrap.types.ts";

/**
 * Puts `wrapper` around a function. The result keeps the function's name, length and `this`.
 *
 * `inner(...)` calls the function on the caller's `this`, even after an `await`. Flows and partials
 * do not flatten through a wrapper.
 *
 * @example
 * const add = (a: number, b: number) => a + b;
 * const addSquares = wrap(add, (inner, a, b) => inner(a * a, b * b));
 * addSquares(2, 3); // => 13
 * addSquares.name; // => "add"
 */
export function wrap<F extends AnyFunction, R>(
  fn: F,
  wrapper: (
    this: ThisParameterType<F>,
    inner: (...args: Parameters<F>) => ReturnType<F>,
    ...args: Parameters<F>
  ) => R,
): WrapResult<F, R>;
export function wrap(fn: Callable, wrapper: AnyFunction): Callable {
  checkFunction("wrap", "fn", fn);
  checkFunction("wrap", "wrapper", wrapper);
  const wrapped: Callable = function (...args) {
    return (wrapper as Callable).call(this, this === undefined ? fn : onThis(fn, this), ...args);
  };
  return withRecipe(keepSignature(wrapped, fn), "wrap", [fn, wrapper]);
}

/** Unlike `bind`, a proxy keeps the name that a wrapper may log, and lets it choose another `this`. */
function onThis(fn: Callable, self: unknown): Callable {
  return new Proxy(fn, { apply: (_fn, chosen, args) => Reflect.apply(fn, chosen ?? self, args) });
}
