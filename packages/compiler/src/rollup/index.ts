/**
 * The compiler as a plugin for Rollup.
 *
 * @module @millrace/compiler/rollup
 */

import { createRollupPlugin } from "unplugin";
import type { CompilerOptions } from "../options.ts";
import { createPlugin } from "../plugin.ts";
import type { RollupPlugin } from "../plugin-types.ts";

/**
 * Compiles the pipelines in a Rollup build. List it after a plugin that checks types.
 *
 * @example
 * import millrace from "@millrace/compiler/rollup";
 *
 * const config = { plugins: [millrace({ include: "src/**" })] };
 * config.plugins[0]?.name; // => "millrace"
 */
export default function millrace(options?: CompilerOptions): RollupPlugin {
  return createRollupPlugin(() => createPlugin(options))(undefined) as RollupPlugin;
}
