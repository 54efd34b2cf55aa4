import { refuse, withRecipe } from "@millrace/core/extend";
import { checkIterable } from "./input.ts";
import type { MachineClass } from "./machine.ts";
import { merge, type StagedStep } from "./merge.ts";
import { Pipeline } from "./pipeline.ts";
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
  return staged(append, args, { op, kind, callback, setting } as Stage);
}

/** Makes the step that a terminal returns, in the same way as `operator`. */
export function terminal<F, Setting = undefined>(
  op: string,
  args: readonly unknown[],
  kind: MachineClass<Setting>,
  callback?: AnyCallback,
  setting?: Setting,
): F {
  return staged(finish, args, { op, kind, callback, setting } as Stage);
}

function append(this: Stage, input: Iterable<unknown>): unknown {
  checkIterable(this.op, "the input", input);
  return new Pipeline(input, this);
}

function finish(this: Stage, input: Iterable<unknown>): unknown {
  checkIterable(this.op, "the input", input);
  return run(input, this);
}

function staged<F>(apply: typeof append, args: readonly unknown[], stage: Stage): F {
  // An inline pipeline makes its steps on every run, and binding is cheaper than a closure.
  const step = apply.bind(stage) as StagedStep;
  step[STAGE] = stage;
  return withRecipe(step, stage.op, args, merge) as F;
}

/** Catches `pipe(xs, sum)`, which would otherwise give a function rather than a number. */
export function checkNoArgument(op: string, argument: unknown): void {
  if (argument !== undefined) refuse(op, "the argument", `left out, as in ${op}()`, argument);
}
