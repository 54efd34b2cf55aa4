import { cpSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "./workspace.ts";

const PARTS = [
  ".config",
  ".gitignore",
  "apps",
  "packages",
  "package.json",
  "pnpm-workspace.yaml",
  "tsconfig.base.json",
];

/** Copies the built workspace into `folder`, where faults can be planted. It shares the third parties. */
export function copyWorkspace(folder: string): void {
  for (const part of PARTS) {
    cpSync(join(root, part), join(folder, part), {
      recursive: true,
      // Links between the packages are relative, so they then lead to the copies.
      verbatimSymlinks: true,
      filter: (path) => !["vectors", ".turbo"].includes(basename(path)),
    });
  }
  symlinkSync(join(root, "node_modules"), join(folder, "node_modules"), "junction");
}
