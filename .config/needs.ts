// For tests that need a program which is not installed with the workspace.
import { accessSync, constants, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, test } from "vitest";

export interface Program {
  /** What it may be called on PATH. */
  readonly commands: readonly string[];
  /** Where to look for it, if not on PATH. */
  readonly folder?: string;
  /** The environment variable that gives its path, and overrides the search. */
  readonly variable: string;
  /** A command that installs it. */
  readonly install: string;
}

export const chromium: Program = {
  commands: ["chromium", "chromium-browser", "google-chrome"],
  variable: "CHROMIUM_PATH",
  install: "apt-get install chromium",
};

export const redis: Program = {
  commands: ["redis-server"],
  variable: "REDIS_SERVER_PATH",
  install: "apt-get install redis-server",
};

/** A runtime at the version that `.ci/runtimes` pins, and never another that is on PATH. */
function pinned(command: string, folder: string, variable: string): Program {
  return {
    commands: [command],
    folder: fileURLToPath(new URL(`../.ci/runtimes/${folder}`, import.meta.url)),
    variable,
    install: ".ci/runtimes/install",
  };
}

export const nodes: Readonly<Record<string, Program>> = {
  "Node 20": pinned("node", "node-20/bin", "NODE_20_PATH"),
  "Node 22": pinned("node", "node-22/bin", "NODE_22_PATH"),
  "Node 24": pinned("node", "node-24/bin", "NODE_24_PATH"),
};

export const bun: Program = pinned("bun", "node_modules/.bin", "BUN_PATH");

export const deno: Program = pinned("deno", "node_modules/.bin", "DENO_PATH");

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function find({ commands, folder, variable }: Program): string | undefined {
  const given = process.env[variable];
  if (given && !isExecutable(given)) throw new Error(`${variable} is not a program: ${given}`);
  if (given) return given;
  const folders = folder ? [folder] : (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return commands
    .flatMap((command) => folders.map((each) => join(each, command)))
    .find(isExecutable);
}

/**
 * Like `describe`, but gives the suite the program's path. Without the program the suite is skipped
 * with a message, or fails if MILLRACE_REQUIRE_ALL is 1. Start the program in a hook or a test:
 * `define` runs even for a skipped suite, so that its tests are counted.
 */
export function describeWith(program: Program, name: string, define: (path: string) => void): void {
  const path = find(program);
  if (path !== undefined) {
    describe(name, () => define(path));
    return;
  }
  const { commands, folder, variable, install } = program;
  const place = folder ? `in ${folder}` : "on PATH";
  const advice = `${commands[0]} is not ${place}. Install it (${install}) or set ${variable}.`;
  if (process.env.MILLRACE_REQUIRE_ALL === "1") {
    test(name, () => {
      throw new Error(`MILLRACE_REQUIRE_ALL=1 forbids skipping, and ${advice}`);
    });
    return;
  }
  // Not `console`, whose output a reporter may hide.
  process.stderr.write(`Skipped the tests of "${name}": ${advice}\n`);
  describe.skip(name, () => define(""));
}
