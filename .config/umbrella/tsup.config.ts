// The umbrella's build, worked out from the root's `exports`. Its `dist` is flat, as a package's is:
// threads look for `worker.js` beside them, and the command knows its own stack frames by that folder.
import { readFileSync } from "node:fs";
import type { Plugin } from "esbuild";
import { defineConfig, type Options } from "tsup";

const manifest: { exports: Record<string, unknown> } = JSON.parse(
  readFileSync("package.json", "utf8"),
);

const subpaths: string[] = Object.keys(manifest.exports)
  .filter((subpath) => subpath !== "./package.json")
  .map((subpath) => subpath.slice(2));

/** `iter/async` is built as `dist/iter-async`. */
const outputOf = (subpath: string): string => subpath.replace("/", "-");

/** `iter/async` is built from `packages/iter/src/async/index.ts`. */
const sourceOf = (subpath: string): string =>
  `./packages/${subpath.replace(/^\w+/, "$&/src")}/index.ts`;

const entry = Object.fromEntries(subpaths.map((subpath) => [outputOf(subpath), sourceOf(subpath)]));
const paths = Object.fromEntries(
  subpaths.map((subpath) => [`@millrace/${subpath}`, [sourceOf(subpath)]]),
);

/** Leaves an import of a sibling package as an import of its file, so that none is bundled twice. */
const siblings = (extension: string): Plugin => ({
  name: "siblings",
  setup(build) {
    build.onResolve({ filter: /^@millrace\// }, ({ path }) => ({
      path: `./${outputOf(path.replace("@millrace/", ""))}${extension}`,
      external: true,
      sideEffects: false,
    }));
  },
});

const shared: Options = {
  tsconfig: "tsconfig.base.json",
  shims: true,
  removeNodeProtocol: false,
  silent: true,
};

export default defineConfig([
  {
    ...shared,
    entry: { ...entry, worker: sourceOf("parallel/worker") },
    format: "esm",
    esbuildPlugins: [siblings(".js")],
  },
  { ...shared, entry, format: "cjs", esbuildPlugins: [siblings(".cjs")] },
  {
    ...shared,
    entry: { millrace: "packages/cli/bin/millrace.js", program: sourceOf("cli/program") },
    format: "esm",
    splitting: false,
    external: ["../dist/program.js"],
    esbuildPlugins: [siblings(".js")],
  },
  {
    ...shared,
    entry,
    format: ["esm", "cjs"],
    dts: { only: true, compilerOptions: { baseUrl: ".", paths, types: ["node"] } },
  },
]);
