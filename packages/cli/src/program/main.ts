import { CommanderError } from "commander";
import { endProcess, trackThreads } from "../end-process.ts";
import { EXIT, UsageError } from "../exit.ts";
import { explainModuleError } from "../module/index.ts";
import { flush, manageStreams, tell } from "../terminal/streams.ts";
import { messageOf } from "../terminal/text.ts";
import { createProgram } from "./program.ts";

/**
 * Runs the command, and ends the process whatever the user's module has left open. An action
 * reports by throwing, or by setting `process.exitCode`.
 */
export async function main(argv: readonly string[]): Promise<never> {
  manageStreams(fail);
  trackThreads();
  const crash = new Promise((_, reject) => {
    process.on("uncaughtException", (error) => reject(new Error(explainModuleError(error))));
    process.once("beforeExit", () => reject(new Error("a promise was awaited that never settles")));
  });
  await Promise.race([createProgram().parseAsync(argv), crash]).catch(fail);
  await flush();
  endProcess();
}

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has already printed it.
    process.exitCode = error.exitCode === 0 ? EXIT.success : EXIT.usage;
    return;
  }
  tell(`error: ${messageOf(error)}`);
  process.exitCode = error instanceof UsageError ? EXIT.usage : EXIT.failure;
}
