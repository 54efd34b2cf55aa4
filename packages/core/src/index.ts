/**
 * Composes, binds and wraps functions, and reads them back.
 *
 * @module @millrace/core
 */

export * from "./adapt/index.ts";
export * from "./bind/index.ts";
export { setCodeGeneration } from "./codegen/setting.ts";
export * from "./combine/index.ts";
export * from "./compose/index.ts";
export * from "./recipe/index.ts";
export * from "./wrap/index.ts";
