import type { UnpluginOptions } from "unplugin";
import { makeIdFiltersToMatchWithQuery } from "unplugin/utils/filter";
import { COMPONENT, INSTALLED, MENTIONS_CORE, MENTIONS_ITER, SCRIPT } from "./files.ts";
import { type CompilerOptions, checkOptions, type FilePattern } from "./options.ts";
import { placeOnDisk, printSite } from "./report.ts";
import { compileFile, type SourceMap } from "./transform.ts";

/** The id of a file that is imported as text or as an address. */
const ASSET = /[?&](raw|url)(&|$)/;

/** A compiled file, as a bundler takes it. */
interface Output {
  readonly code: string;
  readonly map?: SourceMap;
}

/**
 * The plugin that unplugin adapts to each bundler. It compiles the files that `accepts`, and hands
 * each through `finish`.
 */
export function createPlugin(
  options: CompilerOptions = {},
  accepts: (file: string) => boolean = (file) => SCRIPT.test(file) || COMPONENT.test(file),
  finish: (output: Required<Output>, file: string) => Output = (output) => output,
): UnpluginOptions {
  checkOptions("millrace", options);
  const { include, exclude = INSTALLED } = options;
  const includesNothing = Array.isArray(include) && include.length === 0;
  const report = options.report === true ? printSite : options.report;
  return {
    name: "millrace",
    transform: {
      // Bundlers apply this filter themselves, some without calling into JavaScript.
      filter: {
        id: { include: include && withQueries(include), exclude: [ASSET, ...withQueries(exclude)] },
        code: report ? MENTIONS_CORE : MENTIONS_ITER,
      },
      handler(text, id) {
        const file = id.replace(/\?.*/s, "");
        const isMarkup = COMPONENT.test(file) && /^\s*<script\b/m.test(text);
        if (includesNothing || isMarkup || !accepts(file)) return undefined;
        const { code, createMap, sites } = compileFile(text, file);
        if (report) for (const site of placeOnDisk(sites, text, file)) report(site);
        if (!createMap) return undefined;
        return discardsMaps(this) ? { code } : finish({ code, map: createMap() }, file);
      },
    },
  };
}

/** Whether this is a Vite build without source maps. Other bundlers do not say. */
function discardsMaps(context: object): boolean {
  const config = Object(context).environment?.config;
  return config?.command === "build" && config.build.sourcemap === false;
}

function withQueries(patterns: FilePattern | readonly FilePattern[]): FilePattern[] {
  return makeIdFiltersToMatchWithQuery([patterns].flat());
}
