import { checkFunction } from "../extend/checks.ts";
import type { AnyFunction, Callable } from "../internal/types.ts";
import { withRecipe } from "../recipe/record.ts";
import { wrap } from "./wrap.ts";

/** A wrapper that names no arguments suits every method. */
type Suited<A extends unknown[], R> = (...args: unknown[] extends A ? never[] : A) => R;

/**
 * Makes a standard method decorator from a wrapper of the kind that `wrap` takes.
 *
 * Annotate `inner` to limit it to methods of that type. For a decorator with settings, return this
 * from a function of the settings.
 *
 * @example
 * const atMost = (most: number) =>
 *   decorator((inner: (x: number) => number, x) => Math.min(inner(x), most));
 * class Scale {
 *   @atMost(10)
 *   double(x: number) {
 *     return 2 * x;
 *   }
 * }
 * new Scale().double(7); // => 10
 */
export function decorator<This, A extends unknown[], R>(
  wrapper: (this: This, inner: (...args: A) => R, ...args: A) => NoInfer<R>,
): <M extends Suited<A, R>>(method: M, context: { readonly kind: "method" }) => M;
export function decorator(wrapper: AnyFunction): AnyFunction {
  checkFunction("decorator", "wrapper", wrapper);
  const decorate = (method: Callable, context?: Partial<DecoratorContext>): AnyFunction => {
    if (context?.kind === "method") return wrap(method, wrapper as Callable);
    throw new TypeError(
      context?.kind
        ? `decorator: it applies to methods only, got the ${context.kind} ${String(context.name)}`
        : "decorator: it needs a standard decorator's context. Turn experimentalDecorators off, or use wrap for a plain function",
    );
  };
  return withRecipe(decorate, "decorator", [wrapper]);
}
