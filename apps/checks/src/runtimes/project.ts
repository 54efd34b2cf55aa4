import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { packages, root } from "../structure/workspace.ts";

/** What the packages load from others, with the optional peers that a user of Redis adds. */
function thirdParties(folder: string): string[] {
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const { dependencies, optionalDependencies, peerDependencies } = manifest;
  return Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies }).filter(
    (name) => !name.startsWith("@millrace/"),
  );
}

/** Gives `project` some of the third parties that are installed in `folder`. */
function linkModules(project: string, folder: string, names: readonly string[]): void {
  for (const name of names) {
    const link = join(project, "node_modules", name);
    if (existsSync(link)) continue;
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(folder, "node_modules", name)), link, "junction");
  }
}

/** Installs the bundlers that the compiler serves, and what they need to read TypeScript. */
export function addBundlers(project: string): void {
  linkModules(project, join(root, "apps/checks"), [
    "@rollup/plugin-node-resolve",
    "esbuild",
    "esbuild-loader",
    "rollup",
    "rollup-plugin-esbuild",
    "tsup",
    "vite",
    "webpack",
  ]);
}

/**
 * Makes `project` a user's project with its own copy of every built package. It needs no registry:
 * third parties are linked from the workspace.
 */
export function makeProject(project: string, manifest: object = { type: "module" }): void {
  const modules = join(project, "node_modules");
  for (const { name, folder } of packages) {
    for (const part of ["package.json", "dist", "bin"]) {
      const source = join(folder, part);
      if (part === "bin" && !existsSync(source)) continue;
      cpSync(source, join(modules, "@millrace", name, part), { recursive: true });
    }
    linkModules(project, folder, thirdParties(folder));
  }
  writeFileSync(join(project, "package.json"), JSON.stringify(manifest));
}
