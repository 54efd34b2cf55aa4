import { availableParallelism, cpus } from "node:os";
import { Command, InvalidArgumentError, Option } from "commander";
import { type Entry, findRows, selectRows } from "./harness/catalog.ts";
import { inOwnProcess } from "./harness/isolate.ts";
import { describeTarget } from "./harness/judge.ts";
import { type Outcome, race, type Settings } from "./harness/race.ts";
import { columns, type Format, json, type Machine } from "./report/format.ts";
import { markdown } from "./report/markdown.ts";
import { text } from "./report/text.ts";

interface Options extends Settings {
  readonly list?: true;
  readonly json?: true;
  readonly markdown?: true;
}

const program = new Command("npm run bench --")
  .description("Measures Millrace beside hand-written code and its peers.")
  .argument("[filters...]", "run the rows with these names, or whose name contains any of these")
  .addOption(new Option("--list", "list the rows and run none").conflicts(["json", "markdown"]))
  .option("--no-peers", "run only the baseline and Millrace")
  .option("--rounds <count>", "the fewest processes for each close contender", parseRounds, 3)
  .addOption(new Option("--json", "print every figure as JSON").conflicts("markdown"))
  .option("--markdown", "print a Markdown table")
  .action(async (filters: string[], options: Options): Promise<void> => {
    const entries = selectRows(await findRows(new URL("rows/", import.meta.url)), filters);
    if (options.list) list(entries);
    else await measure(entries, options, options.json ? json : options.markdown ? markdown : text);
  });

await program.parseAsync().catch((error: Error) => program.error(`error: ${error.message}`));

function parseRounds(value: string): number {
  if (/^[1-9]\d*$/.test(value)) return Number(value);
  throw new InvalidArgumentError("It must be a whole number of 1 or more.");
}

function list(entries: readonly Entry[]): void {
  const lines = entries.map(({ row }) => [
    row.name,
    row.title,
    row.baseline,
    [...new Set(row.targets.map(describeTarget))].join(", "),
  ]);
  console.log(columns([["Name", "Case", "Baseline", "Target"], ...lines]));
}

async function measure(entries: Entry[], settings: Settings, format: Format): Promise<void> {
  const run = inOwnProcess(new URL("contender.js", import.meta.url));
  const machine: Machine = {
    node: process.versions.node,
    cpu: cpus()[0]?.model.trim() ?? "unknown CPU",
    cores: availableParallelism(),
  };

  if (format.start) console.log(format.start(machine));
  const outcomes: Outcome[] = [];
  for (const entry of entries) {
    const outcome = await race(entry, settings, run);
    outcomes.push(outcome);
    if (format.row) console.log(format.row(outcome));
  }
  if (format.end) console.log(format.end(outcomes, machine));

  // A missed target is a finding. Only a crash or a wrong answer is a failure.
  if (outcomes.some((outcome) => "error" in outcome)) process.exitCode = 1;
}
