import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { sep } from "node:path";

/**
 * Reads a leading `~` as the home folder, which a shell does not do inside quotes or after `--flag=`.
 * A file that already lies under a folder named `~` keeps its path, so that it is not lost from view.
 */
export function expandHome(path: string): string {
  const startsAtHome = path === "~" || path.startsWith("~/") || path.startsWith(`~${sep}`);
  return startsAtHome && !existsSync(path) ? homedir() + path.slice(1) : path;
}
