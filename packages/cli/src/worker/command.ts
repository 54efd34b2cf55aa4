import { expandHome } from "@millrace/internal/files";
import type { Command } from "commander";
import { parseThreads } from "../sweep/options.ts";
import { runWorker } from "./run-worker.ts";

const EPILOGUE = `
Give it the same code as the sweep, and start it again after an edit. Ctrl-C or SIGTERM
finishes the running jobs first; a second does not wait. It needs the packages bullmq and ioredis.

Examples:
  millrace worker tune.ts --queue redis://127.0.0.1:6379
  millrace worker tune.ts --queue "$REDIS_URL" --threads 4`;

/** Adds `millrace worker`. */
export function addWorkerCommand(program: Command): void {
  program
    .command("worker")
    .description("run the cells that sweeps send to a queue")
    .argument(
      "<file>",
      "a JavaScript or TypeScript module that exports tasks or a sweep",
      expandHome,
    )
    .requiredOption("--queue <url>", "the Redis URL that is given to millrace sweep --queue")
    .option(
      "--threads <count>",
      "how many threads to use (default: one for each core)",
      parseThreads,
    )
    .addHelpText("after", EPILOGUE)
    .action(runWorker);
}
