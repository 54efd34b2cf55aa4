import type { Run } from "./run.ts";

/** The object that users hold: the inputs as values, and a getter for each node. */
export function expose(run: Run): object {
  const values = Object.fromEntries(run.inputs);
  for (const step of run.steps.list()) {
    Object.defineProperty(values, step.name, { enumerable: true, get: () => run.value(step) });
  }
  return Object.freeze(values);
}
