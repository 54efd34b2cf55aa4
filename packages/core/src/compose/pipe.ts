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
  // The shared checks would double the size of a bundle that holds only `pipe`.
  for (let i = 0; i < steps.length; i++) {
    const step: unknown = steps[i];
    if (typeof step !== "function") {
      const got = step === null ? null : typeof step;
      throw new TypeError(`pipe: step ${i + 1} must be a function, got ${got}`);
    }
  }
  let result = value;
  for (const step of steps) result = step(result);
  return result;
};
