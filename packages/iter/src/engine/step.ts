import { type Merge, refuse, withRecipe } from "@millrace/core/extend";
import { isIndexed } from "./input.ts";
import { generateKernel, INDEXED, type Kernel } from "./kernel.ts";
import { apply } from "./pipeline.ts";
import {
  type Link,
  link,
  methodsOf,
  STAGE,
  type Stage,
  type StagedStep,
  type Step,
} from "./stage.ts";
import { tuning } from "./tuning.ts";

/**
 * Makes the step that a streaming operator or a terminal returns. `args` go into its recipe,
 * and its type `F` is the one that the caller declares.
 */
export function step<F>(stage: Stage, args: readonly unknown[]): F {
  // An inline pipeline makes its steps on every run, and binding is cheaper than a closure.
  const made = apply.bind(stage) as StagedStep;
  made[STAGE] = stage;
  // Only a step of this package carries the hook, so it is given no other.
  return withRecipe(made, stage.op, args, merge as unknown as Merge) as F;
}

/**
 * The hook through which `flow` fuses the steps up to a terminal into one.
 *
 * At first the fused step calls them in turn, as an inline pipeline would. After many calls it gets
 * a kernel of its own for arrays, and a call then neither looks anything up nor allocates.
 */
function merge(given: readonly StagedStep[]): readonly Step[] {
  const steps = given.slice(0, given.findIndex((step) => methodsOf(step[STAGE])?.result) + 1);
  const first = steps.reduceRight<Link | undefined>(
    (next, step) => link(step[STAGE], next),
    undefined,
  );
  if (!first) return given;

  let kernel: Kernel | undefined;
  let calls = 0;
  const fused: Step = (input) => {
    if (!kernel && calls++ === tuning.calls) kernel = generateKernel(INDEXED, first);
    return kernel && isIndexed(input)
      ? kernel(input, first)
      : steps.reduce((items, step) => step(items) as Iterable<unknown>, input);
  };
  return [fused, ...given.slice(steps.length)];
}

/** Catches `pipe(xs, sum)`, which would otherwise give a function rather than a number. */
export function checkNoArgument(op: string, argument: unknown): void {
  if (argument !== undefined) refuse(op, "the argument", `left out, as in ${op}()`, argument);
}
