// `npm run rehearse`: versions, publishes and installs a copy of the working tree, with a registry
// that is thrown away afterwards.
import assert from "node:assert/strict";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { confine } from "./confine.ts";
import { manifestIn, PACKAGES } from "./manifests.ts";
import { startRegistry } from "./registry.ts";
import { ROOT, run } from "./run.ts";
import { snapshot } from "./snapshot.ts";

async function version(checkout: string): Promise<string> {
  await snapshot(checkout);
  await run(checkout, ["npm", "run", "release:version"]);
  // A release's own changes must pass the lint.
  const changed = await run(checkout, ["git", "diff", "--name-only", "--", "*.json"]);
  if (changed) await run(checkout, ["npm", "run", "lint", "--", ...changed.trim().split("\n")]);
  await run(checkout, ["npm", "run", "build"]);
  return manifestIn(checkout).version;
}

/** As `release:publish` does, but with the pnpm that started this: npx could not fetch one. */
async function publish(checkout: string, url: string): Promise<void> {
  await run(checkout, ["pnpm", "exec", "changeset", "publish"], await confine(checkout, url));
}

/** Millrace comes from `url`, and its dependencies from the user's usual registry. */
async function install(project: string, url: string): Promise<void> {
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  writeFileSync(join(project, ".npmrc"), `@millrace:registry=${url}\n`);
  const names = PACKAGES.map((name) => `@millrace/${name}`);
  await run(project, ["npm", "install", "--no-audit", "--no-fund", ...names]);
}

async function check(project: string, released: string): Promise<void> {
  for (const name of PACKAGES) {
    const installed = join(project, "node_modules/@millrace", name);
    assert.equal(manifestIn(installed).version, released);
    const changelog = readFileSync(join(installed, "CHANGELOG.md"), "utf8");
    assert.ok(changelog.includes(`\n## ${released}\n`), `${name}'s changelog lacks ${released}`);
  }
  cpSync(join(ROOT, "apps/checks/test/release/fixtures/cli.ts"), join(project, "tune.ts"));
  const millrace = join(project, "node_modules/.bin/millrace");
  assert.equal(await run(project, [millrace, "--version"]), `${released}\n`);
  assert.match(await run(project, [millrace, "sweep", "tune.ts"]), /6 cells: 6 computed/);
}

const folder: string = mkdtempSync(join(tmpdir(), "millrace-rehearsal-"));
const [checkout, project] = [join(folder, "checkout"), join(folder, "project")];
const registry = await startRegistry(join(folder, "registry"));
try {
  console.log("Versioning and building a copy…");
  const released = await version(checkout);
  console.log(`Publishing ${released} to ${registry.url}…`);
  await publish(checkout, registry.url);
  console.log("Installing it in an empty project…");
  await install(project, registry.url);
  await check(project, released);
  console.log(`All ${PACKAGES.length} packages install at ${released}, and the command works.`);
} finally {
  registry.stop();
  rmSync(folder, { recursive: true, force: true });
}
