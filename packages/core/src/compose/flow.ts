import type { Callable } from "../internal/types.ts";
import type { Flow } from "./flow.types.ts";
import { buildFlow } from "./internal/build-flow.ts";

/**
 * Joins functions into one that applies them left to right.
 *
 * The first step gets all the arguments and `this`; with no steps the result is the identity.
 * Nested flows flatten, and neighbouring steps of `@millrace/iter` become one loop.
 *
 * @example
 * const distance = flow((a: number, b: number) => a - b, Math.abs);
 * distance(3, 5); // => 2
 */
export const flow = ((...steps: Callable[]): Callable => buildFlow("flow", steps)) as Flow;
