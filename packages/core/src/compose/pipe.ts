import { refuse } from "../extend/checks.ts";
import type { Step } from "../internal/types.ts";
import type { Pipe } from "./pipe.types.ts";

/**
 * Passes a value through functions, left to right, and returns the last result.
 *
 * Every step is checked before the first one runs. To reuse the steps, see `flow`.
 *
 * @example
 * pipe(-16, Math.abs, Math.sqrt, (x) => x + 1); // => 5
 */
export const pipe: Pipe = (value: unknown, ...steps: Step<unknown, unknown>[]): unknown => {
  steps.forEach((step, i) => {
    if (typeof step !== "function") refuse("pipe", `step ${i + 1}`, "a function", step);
  });
  return steps.reduce((result, step) => step(result), value);
};
