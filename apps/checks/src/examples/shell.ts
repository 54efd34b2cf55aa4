import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout } from "node:timers/promises";

const TIME_LIMIT = 120_000;

/** Each method resolves with what went wrong, if anything did. */
export interface Job {
  /** Waits for the command to end by itself. */
  finish(): Promise<string | undefined>;
  /** Kills the command, which is no fault of its own. */
  stop(): Promise<string | undefined>;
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
  const failure = once(child, "close").then(([code, signal]) => {
    const wasKilled = isOver && code === null;
    isOver = true;
    process.off("exit", stop);
    return code === 0 || wasKilled ? undefined : `ended with ${code ?? signal}\n${output}`;
  });

  function stop(): Promise<string | undefined> {
    try {
      if (!isOver && child.pid) process.kill(-child.pid, "SIGKILL");
    } catch {
      // It ended just now.
    }
    isOver = true;
    return failure;
  }

  async function giveUp(): Promise<string> {
    await setTimeout(TIME_LIMIT, undefined, { ref: false });
    return `did not end in ${TIME_LIMIT / 1000} s\n${output}`;
  }

  process.once("exit", stop);
  return { stop, finish: () => Promise.race([failure, giveUp()]).finally(stop) };
}
