import { realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { UsageError } from "../exit.ts";
import { checkWritable } from "../output/index.ts";

/** Refuses one file in two roles, under any of its names. The keys are what errors call them. */
export function checkApart(files: Record<string, string | undefined>): void {
  const roles = new Map<string, string>();
  for (const [role, file] of Object.entries(files)) {
    if (file === undefined) continue;
    const path = canonical(resolve(file));
    const other = roles.get(path);
    if (other) throw new UsageError(`${role} would overwrite ${other}: both are ${file}`);
    roles.set(path, role);
  }
}

/** Refuses a place where the report could not be written. */
export function checkReport(file: string): void {
  if (!/\.html?$/i.test(file)) throw new UsageError(`--report must end in .html, got ${file}`);
  checkWritable(file);
}

/** Follows links as far as the path exists. */
function canonical(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(canonical(dirname(path)), basename(path));
  }
}
