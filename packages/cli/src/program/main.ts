import { CommanderError } from "commander";
import { EXIT, UsageError } from "../exit.ts";
import { messageOf, safe } from "../terminal/text.ts";
import { createProgram } from "./program.ts";

/** Runs the command. An action reports by throwing, or by setting `process.exitCode`. */
export async function main(argv: readonly string[]): Promise<void> {
  try {
    await createProgram().parseAsync(argv);
  } catch (error) {
    process.exitCode = fail(error);
  }
}

function fail(error: unknown): number {
  // Commander has already printed its own.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.usage;
  process.stderr.write(`error: ${safe(messageOf(error))}\n`);
  return error instanceof UsageError ? EXIT.usage : EXIT.failure;
}
