// The build of every package and app, worked out from its package.json.
import { existsSync, readFileSync } from "node:fs";
import { defineConfig, type Options } from "tsup";

const manifest: { exports?: Record<string, unknown>; bin?: unknown } = JSON.parse(
  readFileSync("package.json", "utf8"),
);

/** What other threads load: a pool's worker, and Node's module hooks. They are not exports. */
const FOR_THREADS: [name: string, source: string][] = [
  ["worker", "src/worker/index.ts"],
  ["hooks", "src/hooks/index.ts"],
];

/** What a package's `bin` loads. It is built as `dist/program.js`, but is not an export. */
const PROGRAM = "src/program/index.ts";

/** The export `.` is built from `src/index.ts`, and `./name` from `src/name/index.ts`. */
function library(subpaths: string[]): Options {
  const entries = subpaths
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => [subpath.slice(2) || "index", `src/${subpath}/index.ts`]);
  const entry = Object.fromEntries(entries);
  const hidden = manifest.bin ? [] : FOR_THREADS.filter(([, source]) => existsSync(source));
  return {
    entry: { ...entry, ...Object.fromEntries(hidden) },
    format: ["esm", "cjs"],
    dts: { entry },
  };
}

/** Each file at the top of an app's `src` is a program. */
const app: Options = { entry: ["src/*.ts", "!src/*.test.ts"], format: "esm" };

const shared: Options = {
  // Gives the CommonJS build an `import.meta.url`, wherever it uses one.
  shims: true,
  removeNodeProtocol: false,
};

const main: Options = manifest.exports ? library(Object.keys(manifest.exports)) : app;

export default defineConfig(
  manifest.bin
    ? [
        // The two builds run at once, so the one that cleans spares the other's file.
        { ...shared, ...main, clean: ["!program.js"] },
        { ...shared, entry: { program: PROGRAM }, format: "esm", splitting: false },
      ]
    : { ...shared, ...main, clean: true },
);
