/**
 * Runs tasks on every core.
 *
 * @module @millrace/parallel
 */

export { type ParallelMapOptions, parallelMap } from "./batching/parallel-map.ts";
export type { Executor, RunOptions } from "./executor/executor.ts";
export { inline } from "./executor/inline.ts";
export { type ThreadsOptions, threads } from "./threads/threads.ts";
