import { specialise } from "../codegen/specialise.ts";
import { checkFunction } from "../extend/checks.ts";
import type { Callable } from "../internal/types.ts";
import { withRecipe } from "../recipe/record.ts";

/**
 * Gives a composed function machine code of its own. Results do not change.
 *
 * A flow or partial is already as fast as hand-written code where a call site sees only that one.
 * Compile it when it is handed to code that calls many functions, such as a router or an event loop.
 * Compiling takes some microseconds, so do it once. Without code generation it only forwards the call.
 *
 * @example
 * const distance = compile(flow((a: number, b: number) => a - b, Math.abs));
 * distance(3, 5); // => 2
 */
export function compile<A extends unknown[], R>(fn: (...args: A) => R): (...args: A) => R;
export function compile(fn: Callable): Callable {
  checkFunction("compile", "fn", fn);
  return withRecipe(specialise(fn), "compile", [fn]);
}
