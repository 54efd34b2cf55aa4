import { checkFunction } from "../extend/checks.ts";
import type { Step } from "../internal/types.ts";
import { withRecipe } from "../recipe/record.ts";
import type { InContext } from "./internal/types.ts";

/**
 * Makes a step that shows its value to `fn`, then passes the value on.
 *
 * `fn` gets the value alone. Its result is ignored, so a promise is not awaited.
 *
 * @example
 * const seen: number[] = [];
 * pipe(9, Math.sqrt, tap((x) => seen.push(x)), (x) => x + 1);
 * seen; // => [3]
 */
export function tap<T>(fn: ((value: NoInfer<T>) => unknown) & InContext<T>): (value: T) => T;
export function tap<T>(fn: (value: T) => unknown): <U extends T>(value: U) => U;
export function tap(fn: Step<unknown, unknown>): Step<unknown, unknown> {
  checkFunction("tap", "fn", fn);
  const step = (value: unknown): unknown => {
    fn(value);
    return value;
  };
  return withRecipe(step, "tap", [fn]);
}
