import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packages } from "../structure/workspace.ts";

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly exports: Record<string, unknown>;
  readonly publishConfig?: unknown;
}

/** The folders of the published packages. */
export const PACKAGES: readonly string[] = packages.map(({ name }) => name);

export function manifestIn(...folder: string[]): Manifest {
  return JSON.parse(readFileSync(join(...folder, "package.json"), "utf8"));
}

/** Every name by which a package's code can be imported. */
export function specifiersOf({ name, exports }: Manifest): string[] {
  return Object.keys(exports)
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => name + subpath.slice(1));
}
