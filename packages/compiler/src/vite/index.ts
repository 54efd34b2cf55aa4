/**
 * The compiler as a plugin for vite.
 *
 * @module @millrace/compiler/vite
 */

import { createVitePlugin } from "unplugin";
import type { CompilerOptions } from "../options.ts";
import { plugin } from "../plugin.ts";

/** Compiles the pipelines in the files that vite reads. */
export default function millrace(options?: CompilerOptions): { name: string } {
  return createVitePlugin(plugin)(options) as { name: string };
}
