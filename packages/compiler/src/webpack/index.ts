/**
 * The compiler as a plugin for webpack.
 *
 * @module @millrace/compiler/webpack
 */

import { createWebpackPlugin } from "unplugin";
import type { CompilerOptions } from "../options.ts";
import { createPlugin } from "../plugin.ts";
import type { WebpackPlugin } from "../plugin-types.ts";

/**
 * Compiles the pipelines in a webpack build.
 *
 * @example
 * import millrace from "@millrace/compiler/webpack";
 *
 * const config = { plugins: [millrace({ include: "src/**" })] };
 * typeof config.plugins[0]?.apply; // => "function"
 */
export default function millrace(options?: CompilerOptions): WebpackPlugin {
  // It runs after the loaders, because ts-loader checks the types of the text that it is given.
  const plugin = { ...createPlugin(options), enforce: "post" as const };
  return createWebpackPlugin(() => plugin)(undefined);
}
