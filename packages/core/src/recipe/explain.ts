import { checkFunction } from "../extend/checks.ts";
import type { AnyFunction } from "../internal/types.ts";
import { printArguments } from "./internal/print.ts";

/**
 * Prints how a function was built, on one line.
 *
 * Other functions show as their name or, with none, the start of their source. Long data is
 * shortened, cycles are marked, and no getter or iterator of a bound value is run. The text is for
 * people: programs should read `recipe`.
 *
 * @example
 * explain(flow(partial(Math.pow, _, 2), Math.sqrt)); // => "flow(partial(pow, _, 2), sqrt)"
 */
export function explain(fn: AnyFunction): string {
  checkFunction("explain", "fn", fn);
  return printArguments([fn]);
}
