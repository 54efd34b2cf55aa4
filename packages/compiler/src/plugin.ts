import type { UnpluginOptions } from "unplugin";
import type { CompilerOptions } from "./options.ts";
import { transform } from "./transform.ts";

/** The plugin that unplugin adapts to each bundler. */
export function plugin(_options: CompilerOptions | undefined): UnpluginOptions {
  return {
    name: "millrace",
    enforce: "pre",
    transform: {
      filter: { id: /\.[cm]?[jt]sx?$/, code: "millrace/" },
      handler(text, id) {
        const { code, map } = transform(text, id);
        return map && { code, map };
      },
    },
  };
}
