import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import remapping from "@jridgewell/remapping";
import type { SourceMap } from "./transform.ts";

const COMMENT = /^\/\/# sourceMappingURL=(\S+)/gm;

/**
 * Ends compiled code with its source map, for tools that take no separate one. If the file had a map
 * already, as the output of tsc or tsx does, the new one leads through it to the first source.
 */
export function inlineSourceMap(code: string, map: SourceMap, file: string): string {
  const url = pathToFileURL(file);
  const own = JSON.stringify({ ...map, sources: [url.href] });
  const address = [...code.matchAll(COMMENT)].at(-1)?.[1];
  const json = (address && leadThrough(own, address, url)) || own;
  const data = `data:application/json;base64,${Buffer.from(json).toString("base64")}`;
  // Written in two parts, so that no tool takes this line for the source map of this file.
  return `${code}//# ${"sourceMappingURL"}=${data}\n`;
}

function leadThrough(own: string, address: string, file: URL): string | undefined {
  try {
    const isInline = address.startsWith("data:");
    const url = isInline ? file : new URL(address, file);
    const earlier = isInline
      ? Buffer.from(address.slice(address.indexOf(",") + 1), "base64").toString()
      : readFileSync(url, "utf8");
    return remapping(own, (_source, context) => {
      if (context.depth > 1) return undefined;
      context.source = url.href;
      return earlier;
    }).toString();
  } catch {
    // A missing or broken map is no reason to stop a program. The new map leads to the file itself.
    return undefined;
  }
}
