import { expandHome } from "@millrace/internal/files";
import { type Command, Option } from "commander";
import { DEFAULT_STORE } from "../open-store.ts";
import { parseThreads, parseTimeout } from "./options.ts";
import { runSweep } from "./run-sweep.ts";

const EPILOGUE = `
The file's default export is { task, axes }:

  import { task } from "@millrace/task";

  export default {
    task: task("loss", ({ x, y }) => (x - 2) ** 2 + y),
    axes: { x: [1, 2, 3], y: [0, 1] },
  };

Examples:
  millrace sweep tune.ts --out results.csv --report report.html
  millrace sweep tune.ts --threads 4 --timeout 30s
  millrace sweep tune.ts --by accuracy --maximize
  millrace sweep tune.ts --queue redis://127.0.0.1:6379`;

/** Adds `millrace sweep`. */
export function addSweepCommand(program: Command): void {
  program
    .command("sweep")
    .description("run a task over every combination of its axes")
    .argument("<file>", "a JavaScript or TypeScript module", expandHome)
    .addOption(
      new Option("--threads <count>", "how many threads to use (default: one for each core)")
        .argParser(parseThreads)
        .conflicts("queue"),
    )
    .option(
      "--store <place>",
      `a SQLite file or Redis URL for results (default: ${DEFAULT_STORE})`,
      expandHome,
    )
    .addOption(new Option("--no-cache", "neither read nor save results").conflicts("store"))
    .option("--queue <url>", "run on the workers of the queue at this Redis URL")
    .option(
      "--timeout <time>",
      "fail a cell that runs for longer: 500ms, 30s, 2m or 1h (a bare number is milliseconds)",
      parseTimeout,
    )
    .option("--out <file>", "write every cell to a .json, .csv or .npy file", expandHome)
    .option("--report <file>", "write a page of plots to an .html file", expandHome)
    .option("--maximize", "the best cells are the highest, not the lowest")
    .option(
      "--by <field>",
      "the field of records to rank and plot (default: their first number), and to write to .npy",
    )
    .addHelpText("after", EPILOGUE)
    .action(runSweep);
}
