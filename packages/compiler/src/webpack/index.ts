/**
 * The compiler as a plugin for webpack.
 *
 * @module @millrace/compiler/webpack
 */

import { createWebpackPlugin } from "unplugin";
import type { CompilerOptions } from "../options.ts";
import { plugin } from "../plugin.ts";

/** Compiles the pipelines in the files that webpack reads. */
export default function millrace(options?: CompilerOptions): { apply(compiler: object): void } {
  return createWebpackPlugin(plugin)(options);
}
