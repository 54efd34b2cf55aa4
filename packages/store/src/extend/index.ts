/**
 * Reads and writes a task's stored results in batches.
 *
 * @module @millrace/store/extend
 */

export { type Results, resultsOf } from "../results/results-of.ts";
