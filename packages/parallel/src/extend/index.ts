/**
 * Runs many calls on an executor, and yields them as they settle.
 *
 * @module @millrace/parallel/extend
 */

export { runEach } from "../each/run-each.ts";
export type { Settled } from "../each/schedule.ts";
