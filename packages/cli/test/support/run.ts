import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

const PACKAGES = fileURLToPath(new URL("../../..", import.meta.url));

export const BIN = join(PACKAGES, "cli/bin/millrace.js");

export interface Ended {
  code: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
}

export interface Running {
  child: ChildProcessWithoutNullStreams;
  ended: Promise<Ended>;
  /** Resolves once either stream has shown the pattern, and rejects if the command ends first. */
  shown(pattern: RegExp): Promise<void>;
}

/** A user's project with these files, where `@millrace/*` is installed. It lasts for one test. */
export function project(files: Record<string, string> = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "millrace-cli-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(PACKAGES, join(folder, "node_modules/@millrace"), "junction");
  for (const [name, text] of Object.entries({ "package.json": '{"type":"module"}', ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** Starts the built command in a folder. It is killed if it outlasts the test. */
export function start(cwd: string, args: string[], env: NodeJS.ProcessEnv = {}): Running {
  return startNode(process.execPath, cwd, [BIN, ...args], env);
}

/** Starts any Node with these arguments, as `start` does. */
export function startNode(
  node: string,
  cwd: string,
  args: string[],
  env: NodeJS.ProcessEnv = {},
): Running {
  const child = spawn(node, args, { cwd, env: { ...process.env, ...env } });
  onTestFinished(() => void child.kill("SIGKILL"));
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  const ended = new Promise<Ended>((resolve) => {
    child.on("close", (code, signal) => resolve({ code, signal, ...output }));
  });
  const shown = (pattern: RegExp) =>
    new Promise<void>((resolve, reject) => {
      const look = () => (pattern.test(output.stdout) || pattern.test(output.stderr)) && resolve();
      child.stdout.on("data", look);
      child.stderr.on("data", look);
      look();
      ended.then(() => reject(new Error(`ended without ${pattern}:\n${output.stderr}`)));
    });
  return { child, ended, shown };
}

/** Runs the built command in a folder, to its end. */
export function run(cwd: string, args: string[], env: NodeJS.ProcessEnv = {}): Promise<Ended> {
  return start(cwd, args, env).ended;
}
