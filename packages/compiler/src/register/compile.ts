import type { LoadFnOutput } from "node:module";
import { fileURLToPath } from "node:url";
import { INSTALLED, MENTIONS_ITER, SCRIPT } from "../files.ts";
import { inlineSourceMap } from "../inline-source-map.ts";
import { transform } from "../transform.ts";

function isOwnScript(file: string): boolean {
  return SCRIPT.test(file) && !INSTALLED.test(file);
}

/** The text that Node is to run for a file. Another loader may have changed it already. */
export function compileText(text: string, file: string): string {
  if (!isOwnScript(file) || !MENTIONS_ITER.test(text)) return text;
  const { code, map } = transform(text, file);
  return map ? inlineSourceMap(code, map, file) : text;
}

/** The same for what a `load` hook gets from the next one. */
export function compileLoaded(url: string, loaded: LoadFnOutput): LoadFnOutput {
  const { source } = loaded;
  if (!source || !url.startsWith("file:")) return loaded;
  const file = fileURLToPath(url);
  if (!isOwnScript(file)) return loaded;
  const text = typeof source === "string" ? source : new TextDecoder().decode(source);
  const compiled = compileText(text, file);
  return compiled === text ? loaded : { ...loaded, source: compiled };
}
