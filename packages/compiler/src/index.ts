/**
 * Gives each pipeline a loop of its own, at build time.
 *
 * @module @millrace/compiler
 */

export type { CompilerOptions, FilePattern, SiteReport } from "./options.ts";
export { type SourceMap, type TransformResult, transform } from "./transform.ts";
