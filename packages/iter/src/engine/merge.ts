import type { Kernels } from "../codegen/cache.ts";
import type { Kernel } from "../codegen/kernel.ts";
import { INDEX_LOOP } from "../codegen/loops.ts";
import { tuning } from "../codegen/tuning.ts";
import { isIndexed } from "./input.ts";
import { type Pipeline, unwind } from "./pipeline.ts";
import { run } from "./run.ts";
import { link, methodsOf, STAGE, type Stage } from "./stage.ts";

export type Step = (input: Iterable<unknown>) => unknown;
export type StagedStep = Step & { [STAGE]: Stage };

/** The hook through which `flow` turns each run of steps that ends in a terminal into one. */
export function merge(steps: readonly unknown[]): Step[] {
  const merged: Step[] = [];
  let operators: Step[] = [];
  for (const step of steps as StagedStep[]) {
    if (methodsOf(step[STAGE])?.result) {
      merged.push(operators.length ? fuse(operators, step) : step);
      operators = [];
    } else {
      operators.push(step);
    }
  }
  return merged.concat(operators);
}

/**
 * One step that does the work of several. At first it just calls them, and so shares loops with
 * inline pipelines. If it proves long-lived it gets its own, and a call then allocates nothing.
 */
function fuse(operators: readonly Step[], terminal: StagedStep): Step {
  const stage = terminal[STAGE];
  const pipeline = (input: Iterable<unknown>): Iterable<unknown> =>
    operators.reduce((items, step) => step(items) as Pipeline, input);
  const { first } = unwind(pipeline([]), link(stage));
  const own: Kernels = new Map();
  let overArrays: Kernel | undefined;
  let calls = 0;

  const slowly: Step = (input) => {
    overArrays = own.get(INDEX_LOOP)?.kernel;
    // An input that is itself a pipeline brings stages that the flow's own loops do not have.
    const isOwn = calls++ >= tuning.calls && !(input as Pipeline)?.[STAGE];
    return run(pipeline(input), stage, isOwn ? own : undefined);
  };
  return (input) =>
    overArrays !== undefined && input && isIndexed(input)
      ? overArrays(input, first)
      : slowly(input);
}
