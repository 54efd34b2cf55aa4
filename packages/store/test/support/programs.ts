import { spawn } from "node:child_process";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

/** The command that runs one of test/programs, which use the built package. */
export function program(name: string, ...args: (string | number)[]) {
  const file = fileURLToPath(new URL(`../programs/${name}.mjs`, import.meta.url));
  return [process.execPath, "--disable-warning=ExperimentalWarning", file, ...args.map(String)];
}

export function start([command = "", ...args]: string[]) {
  const child = spawn(command, args);
  onTestFinished(() => void child.kill("SIGKILL"));
  let output = "";
  let errors = "";
  child.stdout.on("data", (chunk) => {
    output += chunk;
  });
  child.stderr.on("data", (chunk) => {
    errors += chunk;
  });
  const ended = new Promise<{ code: number | null; lines: string[]; errors: string }>((resolve) => {
    child.on("close", (code) => resolve({ code, lines: output.split("\n").slice(0, -1), errors }));
  });
  return { child, ended };
}
