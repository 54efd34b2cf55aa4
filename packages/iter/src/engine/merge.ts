import { generateKernel, type Kernel } from "../codegen/kernel.ts";
import { INDEX_LOOP } from "../codegen/loops.ts";
import { tuning } from "../codegen/tuning.ts";
import { isIndexed } from "./input.ts";
import { type Link, link, methodsOf, STAGE, type StagedStep } from "./stage.ts";

type Step = (input: Iterable<unknown>) => unknown;

/**
 * The hook through which `flow` turns the steps up to a terminal into one.
 *
 * At first that one just calls them, as an inline pipeline would. If it proves long-lived it gets a
 * loop of its own for arrays, and a call then neither looks anything up nor allocates.
 */
export function merge(neighbours: readonly unknown[]): readonly Step[] {
  // Only a step of this package carries this hook.
  const given = neighbours as readonly StagedStep[];
  const steps = given.slice(0, given.findIndex((step) => methodsOf(step[STAGE])?.result) + 1);
  const first = steps.reduceRight<Link | undefined>(
    (next, step) => link(step[STAGE], next),
    undefined,
  );
  if (!first) return given;

  let kernel: Kernel | undefined;
  let calls = 0;
  const fused: Step = (input) => {
    if (!kernel && calls++ === tuning.calls) kernel = generateKernel(INDEX_LOOP, first);
    return kernel && isIndexed(input)
      ? kernel(input, first)
      : steps.reduce((items, step) => step(items) as Iterable<unknown>, input);
  };
  return [fused, ...given.slice(steps.length)];
}
