import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { type ForecastOptions, runForecast } from "./forecast/command.ts";
import { CACHE_FILE, REPORT_FILE } from "./forecast/own-files.ts";
import { InputError } from "./input/input-error.ts";
import { addTableOptions } from "./input/table/options.ts";
import { linesCommand } from "./lines/command.ts";

const SEATTLE: string = fileURLToPath(new URL("../data/seattle-weather.csv", import.meta.url));

const EXAMPLES = `
Example:
  npm start -- sales.csv --column units --out errors.json

To clean up the lines of a text file instead:
  npm start -- lines --help`;

const forecast: Command = new Command("npm start --")
  .description("Finds the smoothing parameters of Holt's method that forecast a series best.")
  .argument("[file]", "a CSV file with a header row (default: Seattle's weather)")
  .option("--column <name>", "the column that holds the series", "temp_max")
  .option("--out <file>", "write every { alpha, beta, horizon, error } to this file as JSON")
  .option("--report <file>", `write the HTML report to this file (default: ${REPORT_FILE})`)
  .option("--no-cache", `compute every trial, and leave ${CACHE_FILE} alone`)
  .addHelpText("after", EXAMPLES)
  .showSuggestionAfterError(false)
  .action((file: string | undefined, options: ForecastOptions) =>
    runForecast(file ?? SEATTLE, options),
  );
addTableOptions(forecast);

// Not a subcommand: the forecast has no name of its own, and would claim the options that both have.
const args: string[] = process.argv.slice(2);
const isLines: boolean = args[0] === "lines";
const command: Command = isLines ? linesCommand() : forecast;
command.option("--encoding <name>", "the file's encoding, such as shift_jis (default: detected)");

try {
  await command.parseAsync(args.slice(isLines ? 1 : 0), { from: "user" });
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
}
