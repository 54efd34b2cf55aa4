/**
 * The compiler as a plugin for esbuild.
 *
 * @module @millrace/compiler/esbuild
 */

import { createEsbuildPlugin } from "unplugin";
import type { CompilerOptions } from "../options.ts";
import { plugin } from "../plugin.ts";

/** Compiles the pipelines in the files that esbuild reads. */
export default function millrace(options?: CompilerOptions): { name: string } {
  return createEsbuildPlugin(plugin)(options) as { name: string };
}
