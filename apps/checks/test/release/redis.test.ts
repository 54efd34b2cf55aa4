// The store, a caller and a worker together, on a Redis like a hosted one, with either end of the
// ranges of ioredis and bullmq.
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { describeWith, redis } from "../../../../.config/needs.ts";
import { startProxy } from "../../../../.config/redis-proxy.ts";
import { makeCertificate, startRedis } from "../../../../.config/redis-server.ts";
import { manifestIn } from "../../src/release/manifests.ts";
import { attempt, pnpmIn, ROOT, run, usersEnvironment } from "../../src/release/run.ts";
import { write } from "./user.ts";

const PROGRAMS = join(ROOT, "apps/checks/test/runtimes/programs/node");
/** The rules that docs/machines.md gives. */
const ACL = "~bull:* ~millrace:store:* +@read +@write +@scripting -@dangerous +select +time +info";

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(realpathSync(target), path, "junction");
}

const installedIn = (folder, name) => join(folder, "node_modules/@millrace", name);

function linkPackages(folder, names) {
  for (const name of names) link(join(ROOT, "packages", name), installedIn(folder, name));
}

function withPinnedPeers(folder) {
  linkPackages(folder, ["matrix", "parallel", "store", "sweep", "task"]);
}

/** Makes a project in which the built packages find the lowest peers that their ranges admit. */
async function withLowestPeers(folder) {
  const { peerDependencies } = manifestIn(ROOT, "packages", "parallel");
  const lowest = Object.entries(peerDependencies).map(([id, range]) => [
    id,
    /[\d.]+/.exec(range)[0],
  ]);
  write(folder, { "package.json": { private: true, dependencies: Object.fromEntries(lowest) } });
  await run(folder, pnpmIn(folder, "install", "--prefer-offline", "--ignore-scripts"));

  linkPackages(folder, ["matrix", "sweep", "task"]);
  for (const name of ["parallel", "store"]) {
    const [source, copy] = [join(ROOT, "packages", name), installedIn(folder, name)];
    for (const part of ["dist", "package.json"]) {
      cpSync(join(source, part), join(copy, part), { recursive: true });
    }
    for (const id of Object.keys(manifestIn(source).dependencies)) {
      link(join(source, "node_modules", id), join(copy, "node_modules", id));
    }
    const require = createRequire(join(copy, "package.json"));
    for (const [id, version] of lowest) expect(require(`${id}/package.json`).version).toBe(version);
  }
}

describeWith(redis, "a Redis with an ACL, whose certificate is chosen by name", (path) => {
  test.each([
    ["pinned", withPinnedPeers],
    ["lowest", withLowestPeers],
  ])("serves a sweep with the %s peers", { timeout: 300_000 }, async (_, install) => {
    const folder = mkdtempSync(join(tmpdir(), "millrace-peers-"));
    const tls = makeCertificate(folder);
    const server = await startRedis(path, { user: `app on >s3:cr@t ${ACL}` });
    const proxy = await startProxy(server.url.replace("//", "//app:s3%3Acr%40t@"), { tls });
    onTestFinished(async () => {
      await Promise.all([proxy.stop(), server.stop()]);
      rmSync(folder, { recursive: true });
    });

    await install(folder);
    cpSync(PROGRAMS, folder, { recursive: true });
    const command = [process.execPath, "redis.mjs", `${proxy.url}/2`];
    const env = { ...usersEnvironment(), NODE_EXTRA_CA_CERTS: tls.certificate };
    const { status, stdout, stderr } = await attempt(folder, command, env);
    expect([status, stderr]).toEqual([0, ""]);
    expect(JSON.parse(stdout)).toEqual({
      values: [
        [3, 4],
        [6, 8],
        [15, 20],
      ],
      computed: 2,
      cached: 4,
    });
  });
});
