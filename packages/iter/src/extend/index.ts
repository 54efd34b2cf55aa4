/**
 * What `@millrace/compiler` needs to write a pipeline as a loop, and what that loop needs to run.
 * Applications have no use for it.
 *
 * @module @millrace/iter/extend
 */

export type { StageShape } from "../codegen/write-loop.ts";
export { iteratesByIndex } from "../engine/input.ts";
export { compiledFlow } from "./compiled-flow.ts";
export { compiledSequence } from "./compiled-sequence.ts";
export { stageShapes } from "./describe.ts";
export { checkFormat } from "./format.ts";
export { type SourceKind, writeLoop } from "./loops.ts";
export { checkStep, engineOf, interpret, isRange, openSource } from "./run-time.ts";
export * from "./stages.ts";
