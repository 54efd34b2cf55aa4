import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { manifestIn, PACKAGES, specifiersOf } from "../../src/release/manifests.ts";
import { pnpmIn, ROOT, run } from "../../src/release/run.ts";
import {
  expectCommandToWork,
  expectToWork,
  faultsIn,
  fixture,
  NODE_TYPES,
  PORTABLE,
  write,
} from "./user.ts";

const SLOW = 600_000;
const scope = "@millrace/";

/** What a package runs without exporting it. */
const PROGRAMS = {
  compiler: ["dist/hooks.js"],
  parallel: ["dist/worker.js"],
  cli: ["bin/millrace.js", "dist/program.js"],
};

let folder: string;
const manifestOf = (name) => manifestIn(ROOT, "packages", name);
const tarballOf = (name) => join(folder, `millrace-${name}-${manifestOf(name).version}.tgz`);
const projectOf = (name) => join(folder, "projects", name);

/** The packages that a fixture itself imports. */
function dependenciesOf(name) {
  const isPortable = PORTABLE.includes(name);
  const imported = (fixture(name) + (isPortable ? "" : fixture("tasks"))).match(/@millrace\/\w+/g);
  return { ...Object.fromEntries(imported.map((id) => [id, "*"])), ...(!isPortable && NODE_TYPES) };
}

// One install makes a project for each package. Nothing is hoisted, and no project is above the
// packages' real folders, so a package can reach only what it declares.
beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), "millrace-packed-"));
  await run(ROOT, pnpmIn(ROOT, "--filter", "./packages/*", "pack", "--pack-destination", folder));
  for (const name of PACKAGES) {
    write(projectOf(name), { "package.json": { dependencies: dependenciesOf(name) } });
  }
  write(folder, {
    "package.json": { private: true },
    "pnpm-workspace.yaml": {
      packages: ["projects/*"],
      hoist: false,
      publicHoistPattern: [],
      overrides: Object.fromEntries(
        PACKAGES.map((name) => [scope + name, `file:${tarballOf(name)}`]),
      ),
    },
  });
  await run(folder, pnpmIn(folder, "install", "--prefer-offline", "--ignore-scripts"));
}, SLOW);

afterAll(() => rmSync(folder, { recursive: true, force: true }), SLOW);

describe.each(PACKAGES)("the tarball of %s", { timeout: SLOW }, (name) => {
  const specifiers = specifiersOf(manifestOf(name));

  test("passes publint and attw", async () => {
    expect(await faultsIn(tarballOf(name))).toEqual([]);
  });

  test("holds its entries, what they import, and its documents", () => {
    const installed = join(projectOf(name), "node_modules", scope + name);
    const needed = new Set([
      ...specifiers
        .map((specifier) => specifier.split("/")[2] ?? "index")
        .flatMap((entry) => ["js", "cjs", "d.ts", "d.cts"].map((end) => `dist/${entry}.${end}`)),
      ...(PROGRAMS[name] ?? []),
    ]);
    for (const file of needed) {
      const text = readFileSync(join(installed, file), "utf8");
      for (const [, stem, c] of text.matchAll(
        /^(?:import|export|\}).* ["']\.\/([\w-]+)\.(c?)js["'];$/gm,
      )) {
        needed.add(`dist/${stem}.${file.endsWith("ts") ? `d.${c}ts` : `${c}js`}`);
      }
    }
    const hasChangelog = existsSync(join(ROOT, "packages", name, "CHANGELOG.md"));
    const documents = [
      "package.json",
      "README.md",
      "LICENSE",
      ...(hasChangelog ? ["CHANGELOG.md"] : []),
    ];
    const shipped = readdirSync(installed, { recursive: true }).filter(
      (path) => !/^(bin$|dist$|node_modules)/.test(path),
    );
    expect(shipped.sort()).toEqual([...needed, ...documents].sort());
  });

  test("works alone, from ESM, CommonJS and TypeScript", async () => {
    await expectToWork(projectOf(name), { names: [name], specifiers, scope });
    if (name !== "cli") return;
    await expectCommandToWork(projectOf(name), { version: manifestOf(name).version, scope });
  });
});
