import { execFile } from "node:child_process";
import { cpSync, mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, it } from "vitest";
import { describeWith, redis } from "../../../../.config/needs.ts";
import { newPath } from "../support/files.ts";
import { ownRedis } from "./server.ts";

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const node = (args: string[], env = {}) =>
  promisify(execFile)(process.execPath, args, { env, timeout: 30_000 });

describeWith(redis, "redisStore in other processes", (path) => {
  it.each([false, true])("shares results, and lets the process end (tls: %s)", async (tls) => {
    const { server } = await ownRedis(path, { tls, password: "s3cret" });
    const run = () =>
      node([here("program.mjs"), server.url], { NODE_EXTRA_CA_CERTS: server.certificate });
    expect(await run()).toEqual({ stdout: "computed\n42\n", stderr: "" });
    expect(await run()).toEqual({ stdout: "42\n", stderr: "" });
  });

  it("works from CommonJS", async () => {
    const { server } = await ownRedis(path);
    const code = "require(process.argv[1]).redisStore(process.argv[2]).list().then(console.log)";
    const { stdout } = await node(["-e", code, here("../../dist/redis.cjs"), server.url]);
    expect(stdout).toBe("[]\n");
  });
});

it("loads without ioredis, and says how to install it on first use", async () => {
  const folder = dirname(newPath());
  cpSync(here("../../dist"), folder, { recursive: true });
  mkdirSync(join(folder, "node_modules/@millrace"), { recursive: true });
  for (const name of ["core", "task"]) {
    const dependency = `node_modules/@millrace/${name}`;
    symlinkSync(realpathSync(here(`../../${dependency}`)), join(folder, dependency));
  }
  const code = `require(process.argv[1]).redisStore("redis://127.0.0.1:1").list()
    .catch((error) => console.log(error.message))`;
  const { stdout } = await node(["-e", code, join(folder, "redis.cjs")]);
  expect(stdout).toBe("redisStore: ioredis did not load. Run: npm install ioredis\n");
});
