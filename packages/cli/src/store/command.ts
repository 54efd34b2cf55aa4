import { expandHome } from "@millrace/internal/files";
import type { Command } from "commander";
import { DEFAULT_STORE } from "../open-store.ts";
import { listStore } from "./list.ts";
import { parseAge, parseSize, parseTask } from "./options.ts";
import { pruneStore } from "./prune.ts";

const STORE = `a SQLite file or Redis URL (default: ${DEFAULT_STORE})`;

const EXAMPLES = `
Examples:
  millrace store list
  millrace store prune --older-than 30d`;

const LIST_EPILOGUE = `
A task has a row for each version of its code. A result of several tasks counts under each.

Examples:
  millrace store list
  millrace store list --task loss --store redis://127.0.0.1:6379`;

const PRUNE_EPILOGUE = `
Give at least one filter. Each limit is enforced, and with --task on that task's results alone.

Examples:
  millrace store prune --task loss
  millrace store prune --older-than 30d --max-size 500MB
  millrace store prune --max-size 0    # removes everything`;

/** Adds `millrace store list` and `millrace store prune`. */
export function addStoreCommand(program: Command): void {
  const store = program
    .command("store")
    .description("show or trim the stored results")
    .addHelpText("after", EXAMPLES);
  store
    .command("list")
    .description("show the number, size and age of each task's results")
    .option("--store <place>", STORE, expandHome)
    .option("--task <name>", "show only this task", parseTask)
    .addHelpText("after", LIST_EPILOGUE)
    .action(listStore);
  store
    .command("prune")
    .description("remove results by task, age or size")
    .option("--store <place>", STORE, expandHome)
    .option("--task <name>", "remove only this task's results", parseTask)
    .option("--older-than <age>", "remove results this old: 90s, 45m, 12h, 30d or 2w", parseAge)
    .option("--max-size <size>", "remove the oldest until the rest fit: 500MB or 2GiB", parseSize)
    .addHelpText("after", PRUNE_EPILOGUE)
    .action(pruneStore);
}
