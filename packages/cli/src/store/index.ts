import type { Command } from "commander";

export function addStoreCommand(program: Command): void {
  program.command("store");
}
