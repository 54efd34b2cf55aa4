import type { AnyFunction } from "../../internal/types.ts";
import { recordOf } from "../../recipe/record.ts";
import { _ } from "../placeholder.ts";

/** Builders whose result has as many parameters as the function that it calls first. */
// biome-ignore format: a plain list of names
const SAME_ARITY: readonly string[] = [
  "flow", "flowAsync", "compose", "compile", "curry", "partialNamed", "flip", "mapArgs",
  "negate", "trampoline", "wrap", "trace", "memoize", "once",
];

/** How many of these arguments are not holes. */
export function countValues(args: readonly unknown[]): number {
  let count = 0;
  for (const arg of args) if (arg !== _) count++;
  return count;
}

/**
 * How many parameters a function has. Partials, flows and the like save the cost of setting
 * `length`, so theirs is worked out from their recipe.
 */
export function arityOf(fn: AnyFunction): number {
  let bound = 0;
  const left = (arity: number): number => Math.max(arity - bound, 0);
  for (let outer = fn; ; ) {
    const { op = "", args = [] } = recordOf(outer) ?? {};
    const inner = op === "compose" ? args.at(-1) : args[0];
    if (typeof inner !== "function") return left(outer.length);
    // The builder named `op` has checked the types of its arguments.
    if (op === "curry" && args.length > 1) return left(args[1] as number);
    if (op === "rearrange") return left(Math.max(-1, ...(args[1] as number[])) + 1);
    if (op === "partial" || op === "partialRight") bound += countValues(args) - 1;
    else if (!SAME_ARITY.includes(op)) return left(outer.length);
    outer = inner as AnyFunction;
  }
}
