// Makes the root's `dist` from the packages' sources, with only the root's dependencies installed.
// It is flat, as a package's is: threads look for `worker.js` beside them, and the command knows its
// own stack frames by that folder.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { build } from "tsup";
import { emitDeclarations } from "./declarations.mjs";

const DECLARATIONS = "dist/declarations";

const subpaths = Object.keys(JSON.parse(fs.readFileSync("package.json", "utf8")).exports)
  .filter((subpath) => subpath !== "./package.json")
  .map((subpath) => subpath.slice(2));

/**
 * `iter/async` is built from `iter/src/async/index`.
 *
 * @type {(subpath: string) => string}
 */
const indexOf = (subpath) => `${subpath.replace(/^\w+/, "$&/src")}/index`;

/** @type {(subpath: string) => string} */
const sourceOf = (subpath) => `./packages/${indexOf(subpath)}.ts`;

/**
 * `iter/async` is built as `dist/iter-async`.
 *
 * @type {(fileOf: (subpath: string) => string) => Record<string, string>}
 */
const entries = (fileOf) =>
  Object.fromEntries(subpaths.map((subpath) => [subpath.replace("/", "-"), fileOf(subpath)]));

/** The source of each import of the private package, which is bundled and not installed. */
const internals = Object.fromEntries(
  fs
    .readdirSync("packages/internal/src")
    .map((name) => [`@millrace/internal/${name}`, sourceOf(`internal/${name}`)]),
);

/** @type {(options: import("tsup").Options) => Promise<void>} */
const bundle = (options) =>
  build({
    config: false,
    tsconfig: "packages/cli/tsconfig.json",
    external: [/^@millrace\/(?!internal\/)/, "../dist/program.js"],
    esbuildOptions: (esbuild) => Object.assign(esbuild, { alias: internals }),
    shims: true,
    removeNodeProtocol: false,
    silent: true,
    ...options,
  });

fs.rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, ["packages/sweep/bundle-page.mjs"], { stdio: "inherit" });
emitDeclarations(
  {
    ...Object.fromEntries(subpaths.map((subpath) => [`@millrace/${subpath}`, sourceOf(subpath)])),
    ...internals,
  },
  DECLARATIONS,
);

await Promise.all([
  bundle({
    entry: {
      ...entries(sourceOf),
      worker: sourceOf("parallel/worker"),
      hooks: sourceOf("compiler/hooks"),
    },
    format: "esm",
  }),
  bundle({ entry: entries(sourceOf), format: "cjs" }),
  bundle({
    entry: { millrace: "packages/cli/bin/millrace.js", program: sourceOf("cli/program") },
    format: "esm",
    splitting: false,
  }),
  bundle({
    entry: entries((subpath) => `./${DECLARATIONS}/${indexOf(subpath)}.d.ts`),
    format: ["esm", "cjs"],
    dts: { only: true },
  }),
]);
fs.rmSync(DECLARATIONS, { recursive: true });

// Imports of a sibling, the command's help and the comments all get the names that work here.
for (const name of fs.readdirSync("dist")) {
  const text = fs.readFileSync(`dist/${name}`, "utf8");
  fs.writeFileSync(`dist/${name}`, text.replaceAll("@millrace/", "millrace/"));
}
