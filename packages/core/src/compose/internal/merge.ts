import type { Callable } from "../../internal/types.ts";
import { recordOf } from "../../recipe/record.ts";

/** Hands each run of neighbours that share a merge hook to that hook. */
export function mergeNeighbours(steps: readonly Callable[]): Callable[] {
  const merged: Callable[] = [];
  for (let start = 0, end = 1; start < steps.length; start = end++) {
    const merge = recordOf(steps[start])?.merge;
    while (merge && recordOf(steps[end])?.merge === merge) end++;
    const run = steps.slice(start, end);
    for (const step of merge && run.length > 1 ? merge(run) : run) merged.push(step as Callable);
  }
  return merged;
}
