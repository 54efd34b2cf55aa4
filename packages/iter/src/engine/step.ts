import { refuse, withRecipe } from "@millrace/core/extend";
import { checkIterable } from "./input.ts";
import { merge } from "./merge.ts";
import { Pipeline } from "./pipeline.ts";
import { run } from "./run.ts";
import { type Kind, methodsOf, STAGE, type Stage, type StagedStep } from "./stage.ts";

type AnyCallback = (...args: never[]) => unknown;

/**
 * Makes the step that a streaming operator or a terminal returns. `op` and `args` are its recipe,
 * and its type `F` is the one that the caller declares.
 */
export function step<F, Setting = undefined>(
  op: string,
  args: readonly unknown[],
  kind: Kind<Setting>,
  callback?: AnyCallback,
  setting?: Setting,
): F {
  const stage = { op, kind, callback, setting } as Stage;
  // An inline pipeline makes its steps on every run, and binding is cheaper than a closure.
  const made = apply.bind(stage) as StagedStep;
  made[STAGE] = stage;
  return withRecipe(made, op, args, merge) as F;
}

function apply(this: Stage, input: Iterable<unknown>): unknown {
  checkIterable(this.op, "the input", input);
  return methodsOf(this)?.result ? run(input, this) : new Pipeline(input, this);
}

/** Catches `pipe(xs, sum)`, which would otherwise give a function rather than a number. */
export function checkNoArgument(op: string, argument: unknown): void {
  if (argument !== undefined) refuse(op, "the argument", `left out, as in ${op}()`, argument);
}
