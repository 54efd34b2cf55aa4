/**
 * Describes a sweep for the `millrace` command.
 *
 * @module @millrace/cli
 */

export { defineSweep, type SweepDefinition } from "./define-sweep.ts";
