// What a user does with an installed Millrace. Each fixture is a program that uses one package.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { expect } from "vitest";
import { attempt, run } from "../../src/release/run.ts";

/** What each fixture exports as `result`. */
const RESULTS = {
  core: [3, "flow(partial(pow, _, 2), sqrt)"],
  iter: [14, [0, 1, 4, 9]],
  memo: [190392490709135, 71],
  matrix: [
    [3, 1],
    [6, 4],
  ],
  compiler: [true, true, false],
  task: [9, 64],
  store: [9, 9, 1],
  parallel: 49,
  sweep: [9, 2, true],
  cli: { x: [1, 2, 3], y: [1, 10] },
};

/** These must type-check with the language's own library alone: neither Node's nor the DOM's. */
export const PORTABLE = ["core", "iter", "memo", "matrix"];

/** A project has the same sources in a folder for each `type`. */
const TYPES = ["module", "commonjs"];

const require = createRequire(import.meta.url);
export const NODE_TYPES = { "@types/node": require("@types/node/package.json").version };

export function write(folder, files) {
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    const text = typeof content === "string" ? content : JSON.stringify(content);
    writeFileSync(join(folder, name), text);
  }
}

export const fixture = (name) =>
  readFileSync(new URL(`fixtures/${name}.ts`, import.meta.url), "utf8");

/** Compiles the named packages' fixtures as a user would, and runs them as ESM and as CommonJS. */
export async function expectToWork(project, { names, specifiers, scope }) {
  const needsNode = names.some((name) => !PORTABLE.includes(name));
  const fixtures = needsNode ? [...names, "tasks"] : names;
  const sources = {
    ...Object.fromEntries(
      fixtures.map((name) => [`${name}.ts`, fixture(name).replaceAll("@millrace/", scope)]),
    ),
    "all.ts": specifiers.map((from, i) => `export * as entry${i} from "${from}";`).join("\n"),
    "print.mjs": `
      const results = {}, exported = [];
      for (const name of process.argv.slice(2)) {
        results[name] = await (await import(\`./\${name}.js\`)).result;
      }
      const all = await import("./all.js");
      for (let i = 0; all["entry" + i]; i++) {
        exported.push(Object.keys(all["entry" + i]).sort());
      }
      console.log(JSON.stringify({ results, exported }));`,
  };
  for (const type of TYPES) write(join(project, type), { ...sources, "package.json": { type } });

  await compile(project, { module: "nodenext" }, needsNode);
  await compile(
    project,
    { module: "preserve", moduleResolution: "bundler", noEmit: true },
    needsNode,
  );

  const results = Object.fromEntries(names.map((name) => [name, RESULTS[name]]));
  const exported = await Promise.all(specifiers.map(namesInSource));
  for (const type of TYPES) {
    const printed = await run(join(project, type), [process.execPath, "print.mjs", ...names]);
    expect(JSON.parse(printed), type).toEqual({ results, exported });
  }
}

async function namesInSource(specifier) {
  // It has no exports, and would compile all that this process loads afterwards.
  if (specifier.endsWith("/register")) return [];
  const folder = specifier.replace(/^@?millrace\/(\w+)/, "../../../../packages/$1/src");
  return Object.keys(await import(new URL(`${folder}/index.ts`, import.meta.url).href)).sort();
}

function compile(project, options, needsNode) {
  const compilerOptions = {
    target: "es2022",
    lib: ["es2022"],
    types: needsNode ? ["node"] : [],
    strict: true,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    ...options,
  };
  write(project, { "tsconfig.json": { compilerOptions, include: TYPES } });
  return run(project, [process.execPath, require.resolve("typescript/bin/tsc")]);
}

/** Runs the installed command on the sweep file that `expectToWork` left in the project. */
export async function expectCommandToWork(project, { version, scope }) {
  const millrace = join(project, "node_modules/.bin/millrace");
  expect(await run(project, [millrace, "--version"])).toBe(`${version}\n`);
  expect(await run(project, [millrace, "sweep", "--help"])).toContain(`from "${scope}task"`);

  for (const type of TYPES) {
    const folder = join(project, type);
    const sweep = [millrace, "sweep", "cli.ts", "--threads", "1"];
    const outputs = ["--out", "cells.csv", "--report", "report.html"];
    expect(await run(folder, [...sweep, ...outputs])).toContain("6 cells: 6 computed, 0 cached");
    expect(readFileSync(join(folder, "cells.csv"), "utf8")).toContain("3,10,30");
    expect(readFileSync(join(folder, "report.html"), "utf8")).toContain("Includes uPlot");
    expect(await run(folder, sweep)).toContain("6 cells: 0 computed, 6 cached");
  }

  write(project, { "wrong.mjs": `import { task } from "${scope}task";\ntask("loss", 1);\n` });
  const { status, stderr } = await attempt(project, [millrace, "sweep", "wrong.mjs"]);
  expect(stderr.match(/^ +at .*/gm), "only the user's frames").toEqual(["  at wrong.mjs:2:1"]);
  expect(status).toBe(2);
}

/** What publint, at its strictest, and attw, in every resolution mode, find in a tarball. */
export async function faultsIn(tarball) {
  const bytes = new Uint8Array(readFileSync(tarball));
  const { messages } = await publint({ pack: { tarball: bytes.buffer }, strict: true });
  const { types, problems } = await checkPackage(createPackageFromTarballData(bytes));
  return [...messages, ...(types ? problems : ["no types"])];
}
