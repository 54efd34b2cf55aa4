import { checkFunctions } from "../internal/check-functions.ts";
import type { Callable } from "../internal/types.ts";
import type { FlowAsync } from "./flow-async.types.ts";
import { type FlowKind, flattened } from "./internal/flatten.ts";
import { linkAsync } from "./internal/link-async.ts";

// A synchronous flow stays whole: flattened, its steps would get values in place of promises.
const ASYNC: FlowKind = { absorbs: ["flowAsync"], join: linkAsync };

/**
 * `flow` for steps that may be async: each result is awaited before the next step runs.
 *
 * The first step gets the arguments as they are, and `this`. The result is always a promise.
 *
 * @example
 * const size = flowAsync(async (name: string) => `Hello, ${name}`, (text) => text.length);
 * await size("Mill"); // => 11
 */
export const flowAsync = ((...steps: Callable[]): Callable => {
  checkFunctions("flowAsync", "step", steps);
  return flattened("flowAsync", steps, ASYNC);
}) as FlowAsync;
