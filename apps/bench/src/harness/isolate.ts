import { fork } from "node:child_process";
import type { Sample, Trial } from "./trial.ts";

export type Reply = Sample | { readonly error: string };
export type Runner = (trial: Trial, nodeFlags: readonly string[]) => Promise<Sample>;

const NODE_FLAGS = [
  "--expose-gc",
  // On a busy machine, a compiler in the background may not finish before the warm-up does.
  "--no-concurrent-recompilation",
];

/** Runs each trial in a new process of the given program. */
export function inOwnProcess(program: URL): Runner {
  return (trial, nodeFlags) =>
    new Promise((resolve, reject) => {
      const fail = (cause: string): void => reject(new Error(`${trial.contender}: ${cause}`));
      let reply: Reply | undefined;

      const child = fork(program, {
        execArgv: [...NODE_FLAGS, ...nodeFlags],
        serialization: "advanced",
        // Standard output belongs to the report.
        stdio: ["ignore", "ignore", "inherit", "ipc"],
      });
      child.on("message", (message: Reply) => {
        reply = message;
      });
      child.on("error", (error) => fail(error.message));
      // Waiting for the end keeps this process from running beside the next.
      child.on("close", (code, signal) => {
        if (!reply) fail(`its process ended with ${signal ?? `code ${code}`} before it answered`);
        else if ("error" in reply) fail(reply.error);
        else resolve(reply);
      });
      child.send(trial);
    });
}
