import { spawn } from "node:child_process";
import { once } from "node:events";

const TIME_LIMIT = 60_000;

export interface Job {
  /** Resolves with what went wrong, if the command failed by itself. */
  readonly failure: Promise<string | undefined>;
  stop(): void;
}

/** Starts a shell command in a process group of its own, so that all of it can be stopped. */
export function start(command: string, cwd: string, env: NodeJS.ProcessEnv): Job {
  const child = spawn(command, { cwd, env, shell: true, detached: true, stdio: "pipe" });
  child.stdin.end();
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk: Buffer) => {
      output += chunk;
    });
  }
  let isOver = false;
  let isLate = false;
  const stop = (): void => {
    if (isOver || child.pid === undefined) return;
    isOver = true;
    try {
      process.kill(-child.pid, "SIGKILL");
    } catch {
      // It ended just now.
    }
  };
  const timer = setTimeout(() => {
    isLate = true;
    stop();
  }, TIME_LIMIT);
  const failure = once(child, "close").then(([code, signal]) => {
    const wasStopped = isOver;
    isOver = true;
    clearTimeout(timer);
    if (isLate) return `did not end in ${TIME_LIMIT / 1000} s\n${output}`;
    return code === 0 || wasStopped ? undefined : `ended with ${code ?? signal}\n${output}`;
  });
  return { failure, stop };
}
