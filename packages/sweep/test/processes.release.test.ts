import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { scratchFile } from "./scratch.ts";

const PROGRAM = fileURLToPath(new URL("fixtures/program.js", import.meta.url));

/** Runs the program to its end, and gives what it printed. `signalFor` may answer a line with a signal. */
async function run(job, signalFor = () => undefined, env = {}) {
  const child = spawn(process.execPath, [PROGRAM, JSON.stringify(job)], {
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const lines = [];
  for await (const text of createInterface(child.stdout)) {
    const line = text === "stuck" ? text : JSON.parse(text);
    lines.push(line);
    const signal = signalFor(line);
    if (signal && !child.killed) child.kill(signal);
  }
  return lines;
}

/** Runs the job again, checks its values, and says how many of them had been kept. */
async function resume(job) {
  const { computed, cached, sum } = (await run(job)).at(-1);
  const { count } = job;
  expect([computed + cached, sum]).toEqual([count, ((count - 1) * count * (2 * count - 1)) / 6]);
  return cached;
}

it.each([
  ["slow cells", { count: 80, ms: 6 }, 70, 70],
  ["slow cells of inline()", { count: 60, ms: 12, on: "inline" }, 50, 50],
  ["a few cheap cells", { count: 30, ms: 0 }, 20, 20],
  ["many cheap cells", { count: 3000, ms: 0 }, 1500, 1450],
])("keeps %s when it is killed in a busy one", async (_name, size, stickAt, fewest) => {
  const job = { ...size, file: scratchFile() };
  await run(job, (line) => line === "stuck" && "SIGKILL", { STICK_AT: stickAt });
  expect(await resume(job)).toBeGreaterThanOrEqual(fewest);
});

it("saves the other thread's cells while one is busy", async () => {
  const job = { count: 40, ms: 20, on: "threads", file: scratchFile() };
  await run(job, ({ computed }) => computed >= 35 && "SIGKILL", { STICK_AT: 4 });
  expect(await resume(job)).toBeGreaterThanOrEqual(35);
});

it.each(["here", "threads"])("keeps all that it reported when killed (%s)", async (on) => {
  const job = { count: 500, ms: 2, on, file: scratchFile() };
  const lines = await run(job, ({ computed }) => computed > 50 && "SIGKILL");
  const kept = await resume(job);
  expect(kept).toBeGreaterThanOrEqual(lines.at(-1).computed);
  expect(kept).toBeLessThan(job.count);
});

it.each(["here", "threads"])("hears SIGINT, saves and exits (%s)", async (on) => {
  const job = { count: 500, ms: 2, on, file: scratchFile() };
  const lines = await run(job, ({ computed }) => computed > 50 && "SIGINT");
  expect(lines.at(-1)).toEqual({ reason: "interrupted" });
  expect(await resume(job)).toBe(lines.at(-2).computed);
});
