import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export interface Package {
  /** As in `packages/iter`, and after `@millrace/`. */
  readonly name: string;
  readonly folder: string;
  /** The keys of its `exports` that lead to code, such as `.` and `./async`. */
  readonly subpaths: readonly string[];
}

export const root: string = fileURLToPath(new URL("../../../..", import.meta.url));

/** The packages that are published. */
export const packages: readonly Package[] = readdirSync(join(root, "packages")).flatMap((name) => {
  const folder = join(root, "packages", name);
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const subpaths = Object.keys(manifest.exports).filter((key) => key !== "./package.json");
  return manifest.private ? [] : [{ name, folder, subpaths }];
});
