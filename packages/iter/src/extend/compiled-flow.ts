import { withRecipe } from "@millrace/core/extend";
import { STAGE, type Stage, type StagedStep } from "../engine/stage.ts";

type Step = (...args: never[]) => unknown;

/**
 * A flow with the recipe of `flow(...steps)`, which runs the parts that `join` makes of the steps'
 * stages: compiled loops, and the steps between them.
 *
 * `others` are the steps that the compiler could not see into. If one turns out to be a step of
 * iter's or a flow, `flow` would fuse or flatten it, and so the result is the ordinary flow.
 *
 * @example
 * const length = compiledFlow(flow, [count()], [], () => [(items: unknown[]) => items.length]);
 * recipe(length)?.op; // => "flow"
 */
export function compiledFlow(
  flow: (...steps: never[]) => unknown,
  steps: readonly Step[],
  others: readonly unknown[],
  join: (stages: readonly (Stage | undefined)[]) => readonly Step[],
): unknown {
  const build = flow as (...steps: readonly Step[]) => Step;
  if (!others.every(standsAlone)) return build(...steps);
  const parts = join(steps.map((step) => (step as StagedStep)[STAGE]));
  return withRecipe(parts.length > 1 ? build(...parts) : (parts[0] as Step), "flow", steps);
}

function standsAlone(step: unknown): boolean {
  if (typeof step !== "function" || STAGE in step) return false;
  // Reading core's record directly spares a long flow the flattening that `recipe` would do.
  const op: unknown = Reflect.get(step, Symbol.for("millrace.recipe"))?.op;
  return op !== "flow" && op !== "compose";
}
