/**
 * Runs many calls on an executor, and yields them as they settle.
 *
 * @module @millrace/parallel/extend
 */

export { runEach } from "../batching/run-each.ts";
export type { Settled } from "../batching/scheduler.ts";
