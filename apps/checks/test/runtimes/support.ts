import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import { cpSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll } from "vitest";
import { makeProject } from "../../src/runtimes/project.ts";

/** A project, for the length of the suite, that holds the built packages and `programs/<name>`. */
export function useProject(name: string, manifest?: object): string {
  const project = join(realpathSync(tmpdir()), `millrace-${name}-${randomUUID()}`);
  beforeAll(() => {
    cpSync(new URL(`programs/${name}`, import.meta.url), project, { recursive: true });
    makeProject(project, manifest);
  });
  afterAll(() => rmSync(project, { recursive: true, force: true }));
  return project;
}

/** Rejects unless the program succeeds, and ends by itself. */
export function run(project: string, runtime: string, ...args: string[]) {
  const quiet = { NO_COLOR: "1", DO_NOT_TRACK: "1", DENO_NO_UPDATE_CHECK: "1" };
  const env = { ...process.env, ...quiet, DENO_DIR: join(project, ".deno") };
  return promisify(execFile)(runtime, args, { cwd: project, env, timeout: 50_000 });
}

export async function answersOf(project: string, runtime: string, ...args: string[]) {
  return JSON.parse((await run(project, runtime, ...args)).stdout);
}
