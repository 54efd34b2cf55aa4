import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { Redis } from "ioredis";
import { onTestFinished } from "vitest";
import { startRedis } from "../../../../.config/redis-server.ts";

export const PASSWORD = "s3cret";

/** Starts one of the programs here, which use the built packages and print lines of JSON. */
function start(name: string, job: object) {
  const file = fileURLToPath(new URL(`${name}.js`, import.meta.url));
  const child = spawn(process.execPath, [file, JSON.stringify(job)]);
  onTestFinished(() => void child.kill("SIGKILL"));
  const lines = [];
  let errors = "";
  const reader = createInterface(child.stdout).on("line", (line) => lines.push(JSON.parse(line)));
  child.stderr.on("data", (chunk) => {
    errors += chunk;
  });
  const ended = new Promise((resolve) => {
    child.on("close", (code) => resolve({ ...lines.at(-1), code, errors }));
  });
  const until = (test) =>
    new Promise((resolve, reject) => {
      reader.on("line", () => test(lines.at(-1)) && resolve(lines.at(-1)));
      ended.then(() => reject(new Error(`The ${name} ended too soon: ${errors}`)));
    });
  return { child, ended, until };
}

/** Redis and two workers, for one test. */
export async function startCluster(path: string) {
  const server = await startRedis(path, { password: PASSWORD });
  const { url } = server;
  const client = new Redis(url).on("error", () => {});
  onTestFinished(() => {
    client.disconnect();
    return server.stop();
  });
  const workers = [start("worker", { url }), start("worker", { url })];
  await Promise.all(workers.map((worker) => worker.until(({ ready }) => ready)));

  return {
    server,
    client,
    call: (grid: { count: number; ms: number }) => start("caller", { url, ...grid }),

    /** Stops the workers, and gives the keys that are neither the store's nor BullMQ's fixed few. */
    async leftovers() {
      for (const { child } of workers) child.kill("SIGTERM");
      await Promise.all(workers.map(({ ended }) => ended));
      const lasting = /^millrace:store:|^bull:grid:(meta|id|events|marker|stalled-check)$/;
      return (await client.keys("*")).filter((key) => !lasting.test(key));
    },
  };
}
