import { listOf } from "../bind/internal/list-of.ts";
import { checkFunction, checkWholeNumber } from "../extend/checks.ts";
import type { Callable } from "../internal/types.ts";
import { withRecipe } from "../recipe/record.ts";
import type { PositionsFor, Rearranged } from "./rearrange.types.ts";

/**
 * Reorders, repeats or drops arguments: `fn` gets the caller's arguments at `positions`, from 0.
 *
 * It gets no others, and `undefined` for any that the caller did not give. `this` is passed on.
 *
 * @example
 * rearrange((a: string, b: string) => a + b, [2, 0])("x", "y", "z"); // => "zx"
 * ["10", "10"].map(rearrange(Number.parseInt, [0])); // => [10, 10]
 */
export function rearrange<P extends unknown[], R, const Positions extends PositionsFor<P>>(
  fn: (...args: P) => R,
  positions: Positions,
): (...args: Rearranged<P, Positions>) => R;
export function rearrange(fn: Callable, positions: readonly number[]): Callable {
  checkFunction("rearrange", "fn", fn);
  const order = listOf("rearrange", "positions", positions);
  for (const [i, at] of order.entries()) checkWholeNumber("rearrange", `positions[${i}]`, at);
  const call: Callable = function (...args) {
    return fn.apply(
      this,
      order.map((position) => args[position]),
    );
  };
  return withRecipe(call, "rearrange", [fn, Object.freeze([...order])]);
}
