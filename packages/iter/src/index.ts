/**
 * Lazy sequences whose steps fuse into one loop.
 *
 * @module @millrace/iter
 */

export { setCodeGeneration } from "@millrace/core";
export * from "./buffering/index.ts";
export type { SortKey } from "./internal/order.ts";
export * from "./operators/index.ts";
export type { Seq } from "./seq.ts";
export * from "./sources/index.ts";
export * from "./terminals/index.ts";
