import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Redis } from "ioredis";
import { onTestFinished, vi } from "vitest";
import { startRedis } from "../../../.config/redis-server.ts";
import { queue } from "../src/bullmq/index.ts";

export const QUEUE_TASKS = new URL("./fixtures/queue-tasks.mjs", import.meta.url);
export const LOCK_MS = 600;

export function until(check) {
  return vi.waitUntil(check, { timeout: 20_000, interval: 10 });
}

/** A Redis, and ways to start workers and callers on it. All of them end with the test. */
export async function cluster(path, settings = {}) {
  const server = await startRedis(path, settings);
  const { url } = server;
  const folder = mkdtempSync(join(tmpdir(), "millrace-queue-"));
  const log = join(folder, "log");
  writeFileSync(log, "");
  const cleanups = [() => rmSync(folder, { recursive: true }), () => server.stop()];
  let isOver = false;
  onTestFinished(async () => {
    isOver = true;
    for (const cleanup of cleanups.reverse()) await cleanup();
  });

  /** Runs a script with the built package, and with `url` and `tasks` in scope. */
  function node(script, env = {}) {
    const head = `import { queue, serve } from "@millrace/parallel/bullmq";
      import * as tasks from ${JSON.stringify(QUEUE_TASKS)};
      const url = ${JSON.stringify(url)}, TASKS = ${JSON.stringify(QUEUE_TASKS)};`;
    const child = spawn(process.execPath, ["--input-type=module", "--eval", head + script], {
      cwd: fileURLToPath(new URL("..", import.meta.url)),
      env: { ...process.env, NODE_EXTRA_CA_CERTS: server.certificate, ...env },
    });
    const running = { child, output: "", ended: once(child, "close") };
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => {
        running.output += chunk;
      });
    }
    cleanups.push(() => child.kill("SIGKILL") && running.ended);
    return running;
  }

  function launch({ env = {}, also = "", ...options } = {}) {
    const all = JSON.stringify({ url, size: 1, lockDuration: LOCK_MS, ...options });
    return node(`await serve(TASKS, ${all}).ready; ${also}; console.log("ready");`, env);
  }

  return {
    server,
    url,
    log,
    node,
    /** The process and the item of each call that has started. */
    started: () => readFileSync(log, "utf8").split("\n").slice(0, -1),
    async worker(options = {}) {
      const running = launch(options);
      await until(() => running.output.includes("ready") || running.child.exitCode !== null);
      if (running.child.exitCode !== null) throw new Error(running.output);
      return running;
    },
    /** Starts a worker, and another whenever it dies. */
    async supervise(options) {
      while (!isOver) await launch(options).ended;
    },
    caller(options = {}) {
      const executor = queue({ url, ...options });
      cleanups.push(() => executor.close().catch(() => {}));
      return executor;
    },
    client() {
      const client = new Redis(url, { maxRetriesPerRequest: null }).on("error", () => {});
      cleanups.push(() => client.disconnect());
      return client;
    },
  };
}
