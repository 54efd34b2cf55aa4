import { refuse } from "@millrace/core/extend";
import { MagicString } from "magic-string";
import { emitSite } from "./emit/index.ts";
import { MENTIONS_CORE } from "./files.ts";
import { type Found, findSites } from "./find/sites.ts";
import { enclosingFunction, parse } from "./find/syntax.ts";
import { checkInstalledIter } from "./installed-iter.ts";
import type { SiteReport } from "./options.ts";
import { reportAt } from "./report.ts";
import { Additions } from "./rewrite/additions.ts";
import { Edits } from "./rewrite/edits.ts";

/** A source map, in version 3 of the format. */
export interface SourceMap {
  /** Always 3. */
  version: number;
  /** The path of the file, alone. */
  sources: string[];
  /** Its text before it was compiled. */
  sourcesContent: string[];
  /** The original names that `mappings` refers to. */
  names: string[];
  /** The positions, encoded as the format says. */
  mappings: string;
}

/** A file after `transform`. */
export interface TransformResult {
  /** The new text. */
  readonly code: string;
  /** `null` if no site was compiled, so that `code` is as it was. */
  readonly map: SourceMap | null;
  /** Each call of `pipe` or `flow`, compiled or not. */
  readonly sites: readonly SiteReport[];
}

/**
 * Compiles the pipelines in the text of one file, for a tool that has no plugin here.
 *
 * The extension of `file` gives the language. Types and JSX stay as they are, and no line moves.
 * A file that does not parse is returned unchanged, with the reason in `sites`.
 *
 * @example
 * transform("export const answer = 42;", "answer.ts").sites; // => []
 */
export function transform(code: string, file: string): TransformResult {
  if (typeof code !== "string") refuse("transform", "code", "a string", code);
  if (typeof file !== "string") refuse("transform", "file", "a path, such as src/app.ts", file);
  const { code: compiled, createMap, sites } = compileFile(code, file);
  return { code: compiled, map: createMap?.() ?? null, sites };
}

interface CompiledFile extends Omit<TransformResult, "map"> {
  /** Absent if no site was compiled. */
  readonly createMap?: () => SourceMap;
}

/** Does the work of `transform`, but leaves the source map until it is asked for. */
export function compileFile(code: string, file: string): CompiledFile {
  if (!MENTIONS_CORE.test(code)) return { code, sites: [] };
  const report = reportAt(code, file);
  const syntax = parse(code, file);
  if ("message" in syntax) {
    const reason = `the file does not parse: ${syntax.message}`;
    return { code, sites: [report(syntax.offset, reason)] };
  }

  const text = new MagicString(code);
  const edits = new Edits(text);
  const additions = new Additions(syntax);
  const prefixes = new Set<string>();
  /** Returns the reason if it leaves the call alone. */
  const compile = (found: Found): string | undefined => {
    if ("reason" in found) return found.reason;
    const { start, end } = enclosingFunction(found.call, syntax) ?? found.call;
    const emitted = emitSite(found.site, additions.moduleFor(found.origin, code.slice(start, end)));
    if ("reason" in emitted) return emitted.reason;
    prefixes.add(found.origin.prefix);
    edits.replaceCall(found.call, emitted.replacement);
    return undefined;
  };
  const sites = findSites(syntax).map((found) => report(found.call.start, compile(found)));
  if (prefixes.size === 0) return { code, sites };
  for (const prefix of prefixes) checkInstalledIter(file, prefix);

  edits.removeUnusedImports(syntax);
  additions.writeTo(text);
  const createMap = (): SourceMap => {
    const { version, names, mappings } = text.generateMap({ hires: "boundary" });
    return { version, sources: [file], sourcesContent: [code], names, mappings };
  };
  return { code: text.toString(), createMap, sites };
}
