/**
 * The compiler as a plugin for esbuild.
 *
 * @module @millrace/compiler/esbuild
 */

import { extname } from "node:path";
import { createEsbuildPlugin } from "unplugin";
import { SCRIPT } from "../files.ts";
import { inlineSourceMap } from "../inline-source-map.ts";
import { type CompilerOptions, checkOptions } from "../options.ts";
import { createPlugin } from "../plugin.ts";
import type { EsbuildPlugin } from "../plugin-types.ts";

type Loader = "js" | "jsx" | "ts" | "tsx";

/**
 * Compiles the pipelines in a build of esbuild or tsup.
 *
 * @example
 * import millrace from "@millrace/compiler/esbuild";
 *
 * const config = { plugins: [millrace({ include: "src/**" })] };
 * config.plugins[0]?.name; // => "millrace"
 */
export default function millrace(options: CompilerOptions = {}): EsbuildPlugin {
  checkOptions("millrace", options);
  return {
    name: "millrace",
    // Builds that share the plugin may differ in their loaders.
    setup(build: Parameters<ReturnType<ReturnType<typeof createEsbuildPlugin>>["setup"]>[0]) {
      const loaderOf = (file: string): string => {
        const extension = extname(file);
        return build.initialOptions.loader?.[extension] ?? extension.replace(/^\.[cm]?/, "");
      };
      const plugin = createPlugin(
        options,
        (file) => /^[jt]sx?$/.test(loaderOf(file)),
        ({ code, map }, file) => ({ code: inlineSourceMap(code, map, file) }),
      );
      const loader = (_code: string, file: string): Loader => loaderOf(file) as Loader;
      const esbuild = { onLoadFilter: SCRIPT, loader };
      return createEsbuildPlugin(() => ({ ...plugin, esbuild }))(undefined).setup(build);
    },
  };
}
