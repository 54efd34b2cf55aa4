/**
 * The compiler as a plugin for Rollup.
 *
 * @module @millrace/compiler/rollup
 */

import { createRollupPlugin } from "unplugin";
import type { CompilerOptions } from "../options.ts";
import { createPlugin } from "../plugin.ts";

/** Compiles the pipelines in a Rollup build. List it after a plugin that checks types. */
export default function millrace(options?: CompilerOptions): { name: string } {
  return createRollupPlugin(() => createPlugin(options))(undefined) as { name: string };
}
