/**
 * The compiler as a plugin for rollup.
 *
 * @module @millrace/compiler/rollup
 */

import { createRollupPlugin } from "unplugin";
import type { CompilerOptions } from "../options.ts";
import { plugin } from "../plugin.ts";

/** Compiles the pipelines in the files that rollup reads. */
export default function millrace(options?: CompilerOptions): { name: string } {
  return createRollupPlugin(plugin)(options) as { name: string };
}
