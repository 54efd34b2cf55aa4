import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { manifestIn, PACKAGES, specifiersOf } from "../../src/release/manifests.ts";
import { pnpmIn, ROOT, run, usersEnvironment } from "../../src/release/run.ts";
import { snapshot } from "../../src/release/snapshot.ts";
import { addBundlers } from "../../src/runtimes/project.ts";
import { mentionsOfPrivatePackage } from "../../src/structure/private-package.ts";
import { expectCommandToWork, expectToWork, faultsIn, NODE_TYPES, write } from "./user.ts";

const SLOW = 600_000;
const scope = "millrace/";
const umbrella = manifestIn(ROOT);
const packages = PACKAGES.map((name) => manifestIn(ROOT, "packages", name));

describe("the umbrella's manifest", () => {
  test("exports what the packages do", () => {
    const expected = packages.flatMap(specifiersOf).map((specifier) => specifier.slice(1));
    expect(specifiersOf(umbrella).sort()).toEqual(expected.sort());
  });

  test.each(["dependencies", "optionalDependencies", "peerDependencies", "peerDependenciesMeta"])(
    "has the packages' %s",
    (field) => {
      const theirs = packages
        .flatMap((manifest) => Object.entries(manifest[field] ?? {}))
        .filter(([name]) => !name.startsWith("@millrace/"));
      const distinct = (entries) => new Set(entries.map((entry) => JSON.stringify(entry)));
      expect(distinct(Object.entries(umbrella[field]))).toEqual(distinct(theirs));
    },
  );

  test("builds the report's page with the same tools as sweep", () => {
    const { esbuild, uplot } = manifestIn(ROOT, "packages/sweep").devDependencies;
    expect(umbrella.devDependencies).toMatchObject({ esbuild, uplot });
  });

  test("has the packages' version, and cannot be published", () => {
    expect(new Set(packages.map(({ version }) => version))).toEqual(new Set([umbrella.version]));
    expect(umbrella.private).toBe(true);
  });
});

describe("an install from a git URL", { timeout: SLOW }, () => {
  let folder: string;
  let repository: string;
  const projectOf = (client) => join(folder, client);

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "millrace-git-"));
    repository = join(folder, "repository");
    await snapshot(repository);
  }, SLOW);

  afterAll(() => rmSync(folder, { recursive: true, force: true }), SLOW);

  async function expectUmbrellaToWork(project) {
    await expectToWork(project, { names: PACKAGES, specifiers: specifiersOf(umbrella), scope });
    await expectCommandToWork(project, { version: umbrella.version, scope });
  }

  test("is not built by an install in the checkout", async () => {
    const env = { ...usersEnvironment(), INIT_CWD: join(repository, "packages") };
    await run(repository, umbrella.scripts.prepare.split(" "), env);
    expect(existsSync(join(repository, "dist"))).toBe(false);
  });

  describe("with npm", () => {
    beforeAll(async () => {
      write(projectOf("npm"), { "package.json": { devDependencies: NODE_TYPES } });
      const url = `git+${pathToFileURL(repository)}`;
      const flags = ["--allow-git=root", "--prefer-offline", "--no-audit"];
      await run(projectOf("npm"), ["npm", "install", ...flags, url]);
    }, SLOW);

    test("gives every package and the command", () => expectUmbrellaToWork(projectOf("npm")));

    test("compiles a pipeline with Vite, and through register", async () => {
      // A folder of its own, so that the bundlers' links stay out of what npm installed.
      const project = join(projectOf("npm"), "compiled");
      write(project, {
        "main.mjs": `
          import { pipe } from "millrace/core";
          import { map, sum } from "millrace/iter";
          const total = (moves) => pipe(moves, map(Math.abs), sum());
          console.log(total([2, 3, -5]), String(total));`,
        "vite.config.mjs": `
          import millrace from "millrace/compiler/vite";
          export default { plugins: [millrace()], build: { ssr: "main.mjs" } };`,
        "package.json": { type: "module" },
      });
      addBundlers(project);
      const node = (...args) => run(project, [process.execPath, ...args]);
      await node("node_modules/vite/bin/vite.js", "build");
      const compiled = /^10 \(moves\) => millrace\$/;
      expect(await node("dist/main.js")).toMatch(compiled);
      expect(await node("--import=millrace/compiler/register", "main.mjs")).toMatch(compiled);
    });

    test("does not name the private package", () => {
      const dist = join(projectOf("npm"), "node_modules/millrace/dist");
      expect(mentionsOfPrivatePackage(dist)).toEqual([]);
    });

    test("passes publint and attw", async () => {
      const installed = join(projectOf("npm"), "node_modules/millrace");
      await run(
        folder,
        pnpmIn(
          installed,
          "pack",
          "--config.ignore-scripts=true",
          "--out",
          join(folder, "millrace.tgz"),
        ),
      );
      expect(await faultsIn(join(folder, "millrace.tgz"))).toEqual([]);
    });

    test.each([
      ["core", "flow"],
      ["iter", "map, filter, sum"],
      ["iter/async", "map, toArray"],
      ["memo", "memoize"],
      ["matrix", "zeros"],
    ])(
      "bundles a part of %s for a browser no larger than its package does",
      async (from, names) => {
        const size = async (prefix, resolveDir) => {
          const { outputFiles } = await build({
            stdin: { contents: `export { ${names} } from "${prefix}${from}";`, resolveDir },
            bundle: true,
            minify: true,
            format: "esm",
            write: false,
          });
          return outputFiles[0].contents.length;
        };
        // Short names are handed out in another order, which moves the size by a few bytes.
        const limit = 1.01 * (await size("@millrace/", join(ROOT, "packages", from.split("/")[0])));
        expect(await size(scope, projectOf("npm"))).toBeLessThanOrEqual(limit);
      },
    );
  });

  test("with pnpm gives every package and the command, once its build is allowed", async () => {
    const commit = (await run(repository, ["git", "rev-parse", "HEAD"])).trim();
    const url = `git+${pathToFileURL(repository)}#${commit}`;
    const project = projectOf("pnpm");
    write(project, {
      "package.json": { devDependencies: NODE_TYPES },
      "pnpm-workspace.yaml": { onlyBuiltDependencies: [`millrace@${url}`] },
    });
    await run(project, pnpmIn(project, "add", "--prefer-offline", url));
    await expectUmbrellaToWork(project);
  });
});
