/**
 * Tries every combination of parameters, resumes, and reports.
 *
 * @module @millrace/sweep
 */

export * from "./report/index.ts";
export * from "./run/index.ts";
