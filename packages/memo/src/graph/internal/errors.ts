import { describeCycle } from "../../internal/describe-cycle.ts";
import type { Step } from "./steps.ts";

/** With fewer nodes nested than this, a stack overflow is blamed on the node's own function. */
const DEEP = 100;

export function cycleError(cycle: readonly Step[]): Error {
  const names = [...cycle, ...cycle.slice(0, 1)].map((step) => step.name);
  return new Error(`graph: a node needs its own value, in the cycle ${describeCycle(names)}`);
}

export function depthError(step: Step, limit: string, options?: ErrorOptions): RangeError {
  const name = JSON.stringify(step.name);
  return new RangeError(
    `graph: too many nodes are computing inside one another (${limit}); read ${name} or an earlier node first`,
    options,
  );
}

/** Turns a stack overflow under many nested nodes into advice. Any other error passes through. */
export function explainOverflow(error: unknown, step: Step, depth: number): unknown {
  if (depth < DEEP || !(error instanceof Error)) return error;
  if (!/^(Maximum call stack|too much recursion)/.test(error.message)) return error;
  return depthError(step, `the stack ran out at ${depth}`, { cause: error });
}
