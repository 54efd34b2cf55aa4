/**
 * The compiler as a plugin for webpack.
 *
 * @module @millrace/compiler/webpack
 */

import { createWebpackPlugin } from "unplugin";
import type { CompilerOptions } from "../options.ts";
import { createPlugin } from "../plugin.ts";

/** Compiles the pipelines in a webpack build. */
export default function millrace(options?: CompilerOptions): { apply(compiler: unknown): void } {
  // It runs after the loaders, because ts-loader checks the types of the text that it is given.
  const plugin = { ...createPlugin(options), enforce: "post" as const };
  return createWebpackPlugin(() => plugin)(undefined);
}
