import { execFile } from "node:child_process";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../../../..", import.meta.url));

export type Environment = Record<string, string | undefined>;

export interface Ended {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** What the scripts that started this process have set, and would lead a child to the checkout. */
const INHERITED =
  /^(NODE_PATH|INIT_CWD|PNPM_(SCRIPT|PACKAGE)_.*|npm_(?!config_).*|npm_config_(local_prefix|user_agent|recursive|filter|frozen_lockfile))$/;

/** The environment of a user's own terminal. */
export function usersEnvironment(): Environment {
  const kept = Object.entries(process.env).filter(([name]) => !INHERITED.test(name));
  const path = (process.env.PATH ?? "").split(delimiter).filter((to) => !to.startsWith(ROOT));
  return { ...Object.fromEntries(kept), PATH: path.join(delimiter) };
}

/** Runs a command to its end, whatever its exit status. */
export function attempt(
  cwd: string,
  [program = "", ...args]: readonly string[],
  env: Environment = usersEnvironment(),
): Promise<Ended> {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env, maxBuffer: Infinity }, (error, stdout, stderr) => {
      const status = error ? error.code : 0;
      if (typeof status === "number") resolve({ status, stdout, stderr });
      else reject(error);
    });
  });
}

/** Runs a command and gives its output. If it fails, throws with all that it printed. */
export async function run(
  cwd: string,
  command: readonly string[],
  env?: Environment,
): Promise<string> {
  const { status, stdout, stderr } = await attempt(cwd, command, env);
  if (status === 0) return stdout;
  throw new Error(`${command.join(" ")} ended with ${status} in ${cwd}\n${stdout}${stderr}`);
}

/** The command that runs the pinned pnpm in a folder. */
export function pnpmIn(folder: string, ...args: string[]): string[] {
  return [process.execPath, join(ROOT, ".config/pnpm.mjs"), "--dir", folder, ...args];
}
