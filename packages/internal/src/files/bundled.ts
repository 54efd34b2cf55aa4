import { readFileSync } from "node:fs";

/** The end of an error's message, for code that needs its package's other files. */
export const KEEP_EXTERNAL =
  'Keep "@millrace/*" (or "millrace") external to the bundle, and install those packages beside it';

/**
 * Whether a built module of the package `name` has been moved into a bundle. `moduleUrl` is its
 * `import.meta.url`, which some bundlers leave undefined.
 */
export function isBundled(moduleUrl: string | undefined, name: string): boolean {
  if (moduleUrl?.endsWith(".ts")) return false;
  try {
    const manifest = JSON.parse(readFileSync(new URL("../package.json", moduleUrl), "utf8"));
    // The package "millrace" is built from the source of all the others.
    return manifest.name !== name && manifest.name !== "millrace";
  } catch {
    return true;
  }
}

/** Loads a dependency from beside `moduleUrl`, in a way that bundlers do not follow. */
export function requireUnbundled(moduleUrl: string, name: string): unknown {
  return process.getBuiltinModule("node:module").createRequire(moduleUrl)(name);
}
