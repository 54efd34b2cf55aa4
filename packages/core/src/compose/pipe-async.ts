import { checkFunctions } from "../internal/check-functions.ts";
import type { Callable } from "../internal/types.ts";
import type { PipeAsync } from "./pipe-async.types.ts";

/**
 * `pipe` for a value and steps that may be async: each is awaited before the next step runs.
 *
 * It never throws. Any fault, a step that is not a function included, rejects the promise.
 *
 * @example
 * await pipeAsync(Promise.resolve(-4), Math.abs, async (x) => x + 1); // => 5
 */
export const pipeAsync = (async (value: unknown, ...steps: Callable[]): Promise<unknown> => {
  checkFunctions("pipeAsync", "step", steps);
  let result = await value;
  for (const step of steps) result = await step(result);
  return result;
}) as PipeAsync;
