/**
 * The compiler as a plugin for Vite.
 *
 * @module @millrace/compiler/vite
 */

import { createVitePlugin } from "unplugin";
import { COMPONENT, SCRIPT } from "../files.ts";
import type { CompilerOptions } from "../options.ts";
import { createPlugin } from "../plugin.ts";
import type { RollupPlugin } from "../plugin-types.ts";
import { prebundleExtend } from "./prebundle.ts";

/**
 * Compiles the pipelines in a Vite project: in builds, in the dev server and under Vitest.
 *
 * @example
 * import millrace from "@millrace/compiler/vite";
 *
 * const config = { plugins: [millrace({ include: "src/**" })] };
 * config.plugins.flat()[0]?.name; // => "millrace"
 */
export default function millrace(options?: CompilerOptions): RollupPlugin[] {
  const scripts = createPlugin(options, (file) => SCRIPT.test(file));
  const components = createPlugin(options, (file) => COMPONENT.test(file));
  return [
    { ...scripts, enforce: "pre" as const, vite: { config: prebundleExtend } },
    { ...components, name: "millrace:components", enforce: "post" as const },
  ].flatMap((plugin) => createVitePlugin(() => plugin)(undefined));
}
