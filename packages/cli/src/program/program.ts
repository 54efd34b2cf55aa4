import { Command } from "commander";
import { version } from "../../package.json";
import { addStoreCommand } from "../store/index.ts";
import { addSweepCommand } from "../sweep/index.ts";
import { safe } from "../terminal/text.ts";
import { addWorkerCommand } from "../worker/index.ts";

const EPILOGUE = `
Examples:
  millrace sweep tune.ts
  millrace sweep tune.ts --out results.csv --report report.html
  millrace worker tune.ts --queue redis://127.0.0.1:6379
  millrace store list

Exit status: 0 success, 1 failed cells or another failure, 2 wrong use, 130 Ctrl-C.`;

/** The parser of the whole command line. It throws where commander would end the process. */
export function createProgram(): Command {
  const program = new Command("millrace")
    .description("Run a task over every combination of its parameters, and keep the results.")
    .version(version)
    .addHelpText("after", EPILOGUE)
    .showHelpAfterError("Add --help to see the options.")
    .configureOutput({ outputError: (text, write) => write(safe(text)) })
    .exitOverride();
  addSweepCommand(program);
  addWorkerCommand(program);
  addStoreCommand(program);
  return program;
}
