import { readFileSync } from "node:fs";
import { isAbsolute, relative } from "node:path";
import { COMPONENT } from "./files.ts";
import { findSites } from "./find/sites.ts";
import { parse } from "./find/syntax.ts";
import type { SiteReport } from "./options.ts";

/** Makes the report of the site at an offset of `code`. A site with no reason was compiled. */
export function reportAt(
  code: string,
  file: string,
): (offset: number, reason?: string) => SiteReport {
  const breaks = code.matchAll(/^\uFEFF|\r\n?|[\n\u2028\u2029]/g);
  const starts = Array.from(breaks, (match) => match.index + match[0].length);
  if (!code.startsWith("\uFEFF")) starts.unshift(0);
  return (offset, reason) => {
    const index = Math.max(
      starts.findLastIndex((start) => start <= offset),
      0,
    );
    const place = { file, line: index + 1, column: offset - (starts[index] ?? 0) + 1 };
    return reason === undefined
      ? { ...place, compiled: true }
      : { ...place, compiled: false, reason };
  };
}

/**
 * Gives sites the lines that they have on disk, where another tool has already turned the file into
 * `code`. They are matched by their order, so they stay as they are if the numbers differ.
 */
export function placeOnDisk(
  sites: readonly SiteReport[],
  code: string,
  file: string,
): readonly SiteReport[] {
  let saved: string;
  try {
    saved = readFileSync(file, "utf8");
  } catch {
    return sites;
  }
  if (saved === code) return sites;
  const syntax = COMPONENT.test(file) ? parse(scriptsOf(saved), "scripts.ts") : parse(saved, file);
  const found = "message" in syntax ? [] : findSites(syntax);
  if (found.length !== sites.length) return sites;
  const report = reportAt(saved, file);
  return found.map(({ call }, index) => report(call.start, sites[index]?.reason));
}

/** A component with spaces in place of everything outside its `<script>` elements. */
function scriptsOf(component: string): string {
  return component
    .split(/(?<=<script\b(?:"[^"]*"|[^">])*>)(.*?)(?=<\/script>)/s)
    .map((part, index) => (index % 2 === 1 ? part : part.replace(/./g, " ")))
    .join("");
}

/** Prints a site as `src/app.ts:8:12 compiled`, a form that terminals and editors link. */
export function printSite({ file, line, column, compiled, reason }: SiteReport): void {
  const path = isAbsolute(file) ? relative(process.cwd(), file) : file;
  console.error(`${path}:${line}:${column} ${compiled ? "compiled" : `not compiled: ${reason}`}`);
}
