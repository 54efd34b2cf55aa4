import { pipe } from "@millrace/core";
import { flatten } from "@millrace/iter/async";
import { Command } from "commander";
import { InputError } from "../input/input-error.ts";
import { MAX_LINE_BYTES, readLines } from "../input/text/index.ts";
import { statOf } from "../input/user-file.ts";
import { isOutputFile, isStandardOutput, save } from "../output/save.ts";
import { buildPipeline, explainPipeline, usageOf } from "./pipeline.ts";
import { STEPS } from "./steps.ts";
import { writeLines } from "./write-lines.ts";

interface LinesOptions {
  readonly step?: readonly string[];
  readonly out?: string;
  readonly encoding?: string;
  readonly explain?: boolean;
}

async function runLines(file: string | undefined, options: LinesOptions): Promise<void> {
  const { step: names = [], out = "-", encoding } = options;
  const input = file ?? "-";
  const clean = buildPipeline(names);
  if (options.explain) {
    const from = `read ${input === "-" ? "standard input" : input}`;
    const to = `write ${out === "-" ? "standard output" : out} as UTF-8`;
    console.log([from, ...explainPipeline(names), to].join("\n"));
    return;
  }
  // With `>>` the command would read its own output without end.
  const source = statOf(input);
  if (source?.isFile() && isStandardOutput(out) && isOutputFile(source)) {
    throw new InputError("standard output is the input file; use --out to clean a file in place");
  }
  const lines = pipe(readLines(input, { encoding }), flatten(), clean);
  await save(out, (write) => writeLines(lines, write));
}

function moreHelp(): string {
  const steps = Object.entries(STEPS).map(
    ([name, { help }]) => `  ${usageOf(name).padEnd(17)}${help}`,
  );
  return `
Steps:
${steps.join("\n")}

Other punctuation can stand for ":", as in replace/12:00/noon.
A line may be up to ${MAX_LINE_BYTES / 2 ** 20} MiB long.

Example:
  npm start -- lines names.txt --step trim --step lower --step unique --out names.txt`;
}

export function linesCommand(): Command {
  return new Command("npm start -- lines")
    .description("Applies clean-up steps to each line of a text file, and writes UTF-8.")
    .argument("[file]", 'a text file (default, or "-": standard input)')
    .option(
      "--step <step>",
      "a step from the list below; repeat it for more, in order",
      (name: string, earlier: readonly string[] = []) => [...earlier, name],
    )
    .option("--out <file>", "replace this file, which may be the input (default: standard output)")
    .option("--explain", "print the pipeline instead of running it")
    .addHelpText("after", moreHelp)
    .action(runLines);
}
