/**
 * What `@millrace/compiler` needs to write a pipeline as a loop, and what that loop needs to run.
 * Applications have no use for it.
 *
 * @module @millrace/iter/extend
 */

// Through a cycle of imports, compiled code may run before this entry point has. So what it calls
// must be function declarations that need no top-level value from this folder.
export type { StageShape } from "../codegen/write-loop.ts";
export { iteratesByIndex } from "../engine/input.ts";
export { compiledFlow } from "./compiled-flow.ts";
export { compiledSequence } from "./compiled-sequence.ts";
export { stageShapes } from "./describe.ts";
export { checkFormat } from "./format.ts";
export { type SourceKind, writeLoop } from "./loops.ts";
export { checkStep, engineOf, interpret, isRange, openSource } from "./run-time.ts";
export * from "./stages.ts";
