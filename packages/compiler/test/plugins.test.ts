import { SourceMap } from "node:module";
import { join, relative } from "node:path";
import { build } from "esbuild";
import { createServer, resolveConfig } from "vite";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import esbuild from "../src/esbuild/index.ts";
import rollup from "../src/rollup/index.ts";
import vite from "../src/vite/index.ts";
import webpack from "../src/webpack/index.ts";
import { createProject, IMPORTS, SIX } from "./project.ts";

const MODULE = `${IMPORTS}\nexport const total = () => ${SIX};`;

async function bundle(folder, options, settings = {}) {
  const { outputFiles } = await build({
    absWorkingDir: folder,
    entryPoints: ["main.js"],
    bundle: true,
    write: false,
    logLevel: "silent",
    plugins: [esbuild(options)],
    ...settings,
  });
  return outputFiles[0].text;
}

describe.each(Object.entries({ esbuild, rollup, vite, webpack }))("%s", (_name, millrace) => {
  test.each([
    [{ includes: "src" }, 'an option must be one of include, exclude, report, got "includes"'],
    [{ include: [3] }, "include must be a glob, a regular expression or an array of them, got 3"],
    [
      { exclude: null },
      "exclude must be a glob, a regular expression or an array of them, got null",
    ],
    [{ report: "yes" }, 'report must be true, false or a function, got "yes"'],
    [null, "options must be a record such as { include, exclude, report }, got null"],
  ])("refuses %j", (options, message) => {
    expect(() => millrace(options)).toThrow(new TypeError(`millrace: ${message}`));
  });
});

test.each([
  [{}, ["a.ts", "lib/b.js"]],
  [{ include: "**/lib/*.js" }, ["lib/b.js"]],
  [{ include: [] }, []],
  [{ include: [/\.ts$/] }, ["a.ts"]],
  [{ exclude: /lib/ }, ["a.ts", "node_modules/c/index.js"]],
])("%o chooses the files", async (options, expected) => {
  const folder = createProject({
    "main.js": 'import "./a.ts?query"; import "./lib/b.js"; import "c";',
    "a.ts": MODULE,
    "lib/b.js": MODULE,
    "node_modules/c/index.js": MODULE,
  });
  const files = [];
  const report = ({ file }) => files.push(relative(folder, file));
  await bundle(folder, { ...options, report }, { external: ["@millrace/*"] });
  expect(files.sort()).toEqual(expected);
});

test("report: true prints each site", async () => {
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => printed.mockRestore());
  const folder = createProject({ "main.js": `${MODULE}\npipe(...all);` });
  await bundle(folder, { report: true });
  const path = relative(process.cwd(), join(folder, "main.js"));
  expect(printed.mock.calls).toEqual([
    [`${path}:2:28 compiled`],
    [`${path}:3:1 not compiled: it has a spread argument`],
  ]);
});

describe("esbuild", () => {
  test("keeps the build's own loaders", async () => {
    const folder = createProject({
      "main.js": `import text from "./sample.ts"; ${IMPORTS} console.log(<b>{${SIX}}</b>, text);`,
      "sample.ts": MODULE,
    });
    const output = await bundle(folder, {}, { loader: { ".js": "jsx", ".ts": "text" } });
    expect(output).toMatch(/createElement\("b", null, millrace\$/);
    expect(output).toContain(SIX);
  });

  test("leaves the engine out of a bundle whose sites are all compiled", async () => {
    const folder = createProject({ "main.js": `${IMPORTS} console.log(${SIX});` });
    expect(await bundle(folder, { exclude: /main/ })).toMatch(/\bFunction\(/);
    expect(await bundle(folder)).not.toMatch(/\bFunction\(/);
  });

  test("follows a file's own source map", async () => {
    const map = {
      version: 3,
      sources: ["../first.ts"],
      sourcesContent: [""],
      names: [],
      mappings: ";AASA",
    };
    const folder = createProject({
      "main.js": `${MODULE}\n//# sourceMappingURL=maps/main.js.map`,
      "maps/main.js.map": JSON.stringify(map),
    });
    const settings = { bundle: false, sourcemap: "external", outdir: "." };
    const built = JSON.parse(await bundle(folder, {}, settings));
    expect(new SourceMap(built).findEntry(99, 0)).toMatchObject({
      originalSource: expect.stringMatching(/(?<!maps\/)first\.ts$/),
      originalLine: 9,
    });
  });

  test.each([
    [{ ".": "./index.js" }, "has no @millrace/iter/extend, which compiled code needs"],
    [{ ".": "./index.js", "./extend": "./index.js" }, "is for another version of the compiler"],
  ])("says what to install for an iter that exports %j", async (exports, problem) => {
    const folder = createProject({
      "main.js": MODULE,
      "node_modules/@millrace/iter/package.json": JSON.stringify({ exports }),
      "node_modules/@millrace/iter/index.js": "exports.checkFormat = () => { throw new Error(); };",
    });
    await expect(bundle(folder)).rejects.toThrow(
      `main.js imports ${problem}. Install the same version of @millrace/iter as of @millrace/compiler`,
    );
  });
});

describe("Vite's dev server", () => {
  async function serve(files, options, plugins = []) {
    const server = await createServer({
      root: createProject(files),
      configFile: false,
      logLevel: "silent",
      server: { middlewareMode: true, ws: false, watch: null },
      optimizeDeps: { noDiscovery: true },
      plugins: [vite(options), ...plugins],
    });
    onTestFinished(() => server.close());
    return server;
  }

  test("compiles TypeScript for the browser and the server, but not a file's raw text", async () => {
    const text = `${MODULE} enum A { b }`;
    const server = await serve({ "a.ts": text });
    expect((await server.transformRequest("/a.ts?version=1")).code).toContain("millrace$map_sum");
    const { total } = await server.ssrLoadModule("/a.ts");
    expect([total(), String(total)]).toEqual([6, expect.stringContaining("millrace$map_sum")]);
    expect((await server.ssrLoadModule("/a.ts?raw")).default).toBe(text);
  });

  test("prebundles what compiled code imports, if it prebundles iter", async () => {
    const root = createProject({
      "node_modules/@millrace/iter/package.json": '{ "exports": { "./extend": "./extend.js" } }',
      "node_modules/@millrace/iter/extend.js": "",
    });
    const included = async (config) => {
      const resolved = await resolveConfig(
        { configFile: false, plugins: [vite()], ...config },
        "serve",
      );
      return resolved.optimizeDeps.include ?? [];
    };
    expect(await included({ root })).toEqual(["@millrace/iter/extend"]);
    expect(await included({ root, optimizeDeps: { exclude: ["@millrace/iter"] } })).toEqual([]);
    expect(await included({ root: createProject({}) }), "a linked iter").toEqual([]);
  });

  test("compiles a component's script after its own plugin, and reports the line on disk", async () => {
    const sites = [];
    const component = {
      name: "component",
      transform: (text, id) => (id.endsWith(".vue") ? MODULE : text),
    };
    const files = { "a.vue": `<template>\n</template>\n<script lang="ts">\n${MODULE}\n</script>` };
    const server = await serve(files, { report: (site) => sites.push(site) }, [component]);
    expect((await server.transformRequest("/a.vue")).code).toContain("millrace$map_sum");
    expect(sites).toMatchObject([{ line: 5, column: 28, compiled: true }]);
  });
});
