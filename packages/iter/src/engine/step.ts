import { refuse, withRecipe } from "@millrace/core/extend";
import { checkIterable } from "./input.ts";
import type { MachineClass } from "./machine.ts";
import { merge, type StagedStep, type Step } from "./merge.ts";
import { Pipeline, unwind } from "./pipeline.ts";
import { run } from "./run.ts";
import { type Kind, STAGE, type Stage } from "./stage.ts";

type AnyCallback = (...args: never[]) => unknown;

/**
 * Makes the step that a streaming operator returns. `op` and `args` are its recipe, and its type
 * `F` is the one that the operator declares.
 */
export function operator<F, Setting = undefined>(
  op: string,
  args: readonly unknown[],
  kind: Kind<Setting>,
  callback?: AnyCallback,
  setting?: Setting,
): F {
  const stage = { kind, callback, setting } as Stage;
  return staged(op, args, stage, (input) => {
    checkIterable(op, "the input", input);
    return new Pipeline(input, stage);
  });
}

/** Makes the step that a terminal returns, in the same way as `operator`. */
export function terminal<F, Setting = undefined>(
  op: string,
  args: readonly unknown[],
  kind: MachineClass<Setting>,
  callback?: AnyCallback,
  setting?: Setting,
): F {
  const stage = { kind, callback, setting } as Stage;
  return staged(op, args, stage, (input) => {
    checkIterable(op, "the input", input);
    const stages = [stage];
    return run(unwind(input, stages), stages);
  });
}

function staged<F>(op: string, args: readonly unknown[], stage: Stage, step: Step): F {
  (step as StagedStep)[STAGE] = stage;
  return withRecipe(step, op, args, merge) as F;
}

/** Catches `pipe(xs, sum)`, which would otherwise give a function rather than a number. */
export function checkNoArgument(op: string, argument: unknown): void {
  if (argument !== undefined) refuse(op, "the argument", `left out, as in ${op}()`, argument);
}
