import type { Callable } from "../internal/types.ts";
import type { Compose } from "./compose.types.ts";
import { buildFlow } from "./internal/build-flow.ts";

/**
 * Joins functions right to left, as in mathematics: `compose(f, g)(x)` is `f(g(x))`.
 *
 * In all else it is `flow`. TypeScript infers left to right, so annotate each step's parameter.
 *
 * @example
 * compose(Math.sqrt, Math.abs)(-16); // => 4
 */
export const compose = ((...steps: Callable[]): Callable => buildFlow("compose", steps)) as Compose;
