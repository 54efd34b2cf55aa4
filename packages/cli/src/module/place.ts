import { readFileSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative } from "node:path";
import { fileURLToPath } from "node:url";

/** A place in one of the user's files. Lines and columns count from 1. */
export interface Place {
  readonly path: string;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
}

const LONGEST_EXCERPT = 160;

/** The path in a stack frame or a message, which may be a URL and may have a loader's query. */
export function pathIn(text: string): string {
  const bare = text.replace(/\?[^/\\]*$/, "");
  return bare.startsWith("file:///") ? fileURLToPath(bare) : bare;
}

/** False for Node, for dependencies, and for Millrace even where it is linked and not installed. */
export function isUsers(path: string): boolean {
  if (!isAbsolute(path) || path.split(/[/\\]/).includes("node_modules")) return false;
  const manifest = linesOf(join(dirname(path), "../package.json")).join("");
  return !(
    /^(bin|dist)$/.test(basename(dirname(path))) && /"name":\s*"@?millrace["/]/.test(manifest)
  );
}

/** The first line of a file that passes the test, or else the file as a whole. */
export function findLine(path: string, test: (line: string) => boolean): Place {
  return { path, line: linesOf(path).findIndex(test) + 1 || undefined };
}

/** `at file:line:column`, with that line of source under it. */
export function showPlace({ path, line, column }: Place): string[] {
  const near = relative(process.cwd(), path);
  const name = near.startsWith("..") ? path : near;
  const source = line === undefined ? undefined : linesOf(path)[line - 1]?.trim();
  const excerpt = source && source.length <= LONGEST_EXCERPT ? [`    ${line} | ${source}`] : [];
  return [`  at ${[name, line, column].filter(Boolean).join(":")}`, ...excerpt];
}

function linesOf(path: string): string[] {
  try {
    return readFileSync(path, "utf8").split(/\r\n?|\n/);
  } catch {
    // The stack may come from another machine.
    return [];
  }
}
