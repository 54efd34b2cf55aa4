/**
 * The same steps for async sequences, and steps that work on several items at once.
 *
 * @module @millrace/iter/async
 */

export type { AsyncInput, AsyncSeq } from "./async-seq.ts";
export { type BatchOptions, batch } from "./concurrent/batch.ts";
export { buffer } from "./concurrent/buffer.ts";
export { cached } from "./concurrent/cached.ts";
export { type AsyncMapOptions, map } from "./concurrent/map.ts";
export { merge } from "./concurrent/merge.ts";
export * from "./operators/index.ts";
export * from "./terminals/index.ts";
