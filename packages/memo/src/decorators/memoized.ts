import { withRecipe } from "@millrace/core/extend";
import type { AnyFunction } from "../internal/values.ts";
import { memoize } from "../memoize/memoize.ts";
import { readOptions } from "../memoize/options.ts";
import type { MemoizeOptions } from "../memoize/types.ts";
import { checkMember } from "./member.ts";

/** The part of a method's decorator context from which its type `M` is inferred. */
interface MethodContext<M> {
  readonly kind: "method";
  readonly access: { get(object: never): M };
}

/**
 * A standard decorator that memoizes a method, written bare or with the options of `memoize`.
 *
 * Each instance has its own cache, with its own `max`, and is not kept alive by it. The method may be
 * private or static.
 *
 * @example
 * ```ts
 * class Maths {
 *   @memoized({ max: 100 })
 *   fib(n: number): number { return n < 2 ? n : this.fib(n - 1) + this.fib(n - 2); }
 * }
 * new Maths().fib(70); // => 190392490709135
 * ```
 */
export function memoized<M extends AnyFunction>(method: M, context: MethodContext<unknown>): M;
export function memoized<F extends AnyFunction>(
  options?: MemoizeOptions<NoInfer<F>>,
): <M>(method: F, context: MethodContext<M>) => M;
export function memoized(first?: AnyFunction | MemoizeOptions, context?: unknown): unknown {
  if (typeof first === "function" || context !== undefined) return decorate(first, context);
  readOptions("memoized", first);
  const options = first && { ...first };
  const decorator = (method: unknown, member: unknown): AnyFunction =>
    decorate(method, member, options);
  return withRecipe(decorator, "memoized", options ? [options] : []);
}

function decorate(method: unknown, context: unknown, options?: MemoizeOptions): AnyFunction {
  checkMember("memoized", "method", context);
  // The context has just said that it is a method.
  return memoize(method as AnyFunction, options);
}
