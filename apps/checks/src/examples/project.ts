// A reader's project: an empty folder in which the built packages and the bundlers are installed.
import { mkdirSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { addBundlers } from "../runtimes/project.ts";
import { packages } from "../structure/workspace.ts";
import { ROOT } from "./example.ts";

export function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Makes the folder, which the caller must delete. */
export function createProject(): string {
  const project = realpathSync(mkdtempSync(join(tmpdir(), "millrace-examples-")));
  const modules = join(project, "node_modules");
  write(join(project, "package.json"), '{ "type": "module" }');
  mkdirSync(join(modules, "@millrace"), { recursive: true });
  for (const { name, folder } of packages) {
    symlinkSync(folder, join(modules, "@millrace", name), "junction");
  }
  symlinkSync(join(ROOT, "node_modules/@types"), join(modules, "@types"), "junction");
  addBundlers(project);
  return project;
}
