import { reorder } from "../compose/internal/flatten.ts";
import { link } from "../compose/internal/link.ts";
import { linkAsync } from "../compose/internal/link-async.ts";
import { checkFunction } from "../extend/checks.ts";
import { keepSignature } from "../internal/keep-signature.ts";
import type { Callable } from "../internal/types.ts";
import { explain } from "../recipe/explain.ts";
import { recordOf, withRecipe } from "../recipe/record.ts";
import { reporting, type TraceEvent } from "./internal/reporting.ts";

/**
 * Reports each step of a flow as it ends: its position, name, input, output or error, and time.
 * Any other function is one step. Results and errors pass through unchanged.
 *
 * A step that returns a promise is reported when that settles. A lazy step of `@millrace/iter` only
 * returns a sequence, so its work is timed with the terminal; see its items with `map(tap(…))`.
 *
 * @example
 * const seen: string[] = [];
 * trace(flow(Math.abs, Math.sqrt), ({ name, output }) => seen.push(`${name} ${output}`))(-9);
 * seen; // => ["abs 9", "sqrt 3"]
 */
export function trace<A extends unknown[], R>(
  fn: (...args: A) => R,
  onStep: (event: TraceEvent) => unknown,
): (...args: A) => R;
export function trace(fn: Callable, onStep: (event: TraceEvent) => unknown): Callable {
  checkFunction("trace", "fn", fn);
  checkFunction("trace", "onStep", onStep);
  const { op, steps } = stepsOf(fn);
  const reporters = steps.map((step, i) => reporting(step, i + 1, explain(step), onStep));
  const traced = op === "flowAsync" ? linkAsync(reporters) : link(reporters);
  return withRecipe(keepSignature(traced, fn), "trace", [fn, onStep]);
}

function stepsOf(fn: Callable): { op?: string; steps: readonly Callable[] } {
  const { op = "", args = [] } = recordOf(fn) ?? {};
  if (op === "compile") return stepsOf(args[0] as Callable);
  const isFlow = op === "flow" || op === "compose" || op === "flowAsync";
  return isFlow ? { op, steps: reorder(op, args) as Callable[] } : { steps: [fn] };
}
