import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const IMPORTS =
  'import { pipe } from "@millrace/core"; import { map, sum } from "@millrace/iter";';
export const SIX = "pipe([1, 2], map((x) => x * 2), sum())";

const LINKS = {
  "@millrace/core": "../../core",
  "@millrace/iter": "../../iter",
  "@millrace/compiler": "..",
  tsx: "../node_modules/tsx",
};

/** A folder with these files for the current test, and the built packages unless it has its own. */
export function createProject(files: Record<string, string>): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "millrace-compiler-")));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const place = (name: string): string => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    return join(folder, name);
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(place(name), text);
  for (const [name, target] of Object.entries(LINKS)) {
    if (`node_modules/${name}/package.json` in files) continue;
    symlinkSync(
      fileURLToPath(new URL(target, import.meta.url)),
      place(`node_modules/${name}`),
      "junction",
    );
  }
  return folder;
}
