import type { Kernels } from "../codegen/cache.ts";
import type { Kernel } from "../codegen/kernel.ts";
import { INDEX_LOOP } from "../codegen/loops.ts";
import { tuning } from "../codegen/tuning.ts";
import { isIndexed } from "./input.ts";
import type { Pipeline } from "./pipeline.ts";
import { run } from "./run.ts";
import { methodsOf, STAGE, type Stage } from "./stage.ts";

export type Step = (input: Iterable<unknown>) => unknown;
export type StagedStep = Step & { [STAGE]: Stage };

/** The hook through which `flow` turns each run of steps that ends in a terminal into one. */
export function merge(steps: readonly unknown[]): Step[] {
  const merged: Step[] = [];
  let start = 0;
  for (const step of steps as StagedStep[]) {
    merged.push(step);
    if (methodsOf(step[STAGE]).result)
      start = merged.push(fuse(merged.splice(start) as StagedStep[]));
  }
  return merged;
}

/**
 * One step that does the work of several. At first it just calls them, and so shares loops with
 * inline pipelines. If it proves long-lived it gets its own, and a call then allocates nothing.
 */
function fuse(steps: readonly StagedStep[]): Step {
  const stages = steps.map((step) => step[STAGE]);
  const own: Kernels = new Map();
  let overArrays: Kernel | undefined;
  let calls = 0;

  const slowly: Step = (input) => {
    // The steps themselves refuse a bad input, and join up with one that is already a pipeline.
    if (calls++ < tuning.calls || !input?.[Symbol.iterator] || (input as Pipeline)[STAGE]) {
      return steps.reduce((value, step) => step(value) as Iterable<unknown>, input);
    }
    overArrays = own.get(INDEX_LOOP)?.kernel;
    return run(input, stages, own);
  };
  return (input) =>
    overArrays && input && isIndexed(input) ? overArrays(input, stages) : slowly(input);
}
