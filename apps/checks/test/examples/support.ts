import { rmSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { describeWith, redis } from "../../../../.config/needs.ts";
import { startRedis } from "../../../../.config/redis-server.ts";
import { createProject } from "../../src/examples/project.ts";
import { needsRedis, runProblems } from "../../src/examples/run.ts";

export const timeout = 300_000;

export let project: string;
beforeAll(() => {
  project = createProject();
  return () => rmSync(project, { recursive: true });
});

export function expectNone(problems) {
  expect(problems.length, `\n${problems.join("\n")}\n`).toBe(0);
}

/** Adds a test that runs the examples, with a Redis of their own if they need one. */
export function testRunning(name, examples) {
  if (!needsRedis(examples)) {
    test(`${name} does what it states`, { timeout }, async () => {
      expectNone(await runProblems(project, examples));
    });
    return;
  }
  describeWith(redis, name, (path) => {
    test("does what it states", { timeout }, async ({ onTestFinished }) => {
      const server = await startRedis(path);
      onTestFinished(() => server.stop());
      expectNone(await runProblems(project, examples, server.url));
    });
  });
}
