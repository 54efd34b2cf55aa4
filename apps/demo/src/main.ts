import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { InputError } from "./files/input-error.ts";
import { type ForecastOptions, runForecast } from "./forecast/command.ts";
import { CACHE_FILE, REPORT_FILE } from "./forecast/own-files.ts";

const SEATTLE: string = fileURLToPath(new URL("../data/seattle-weather.csv", import.meta.url));

const program: Command = new Command("npm start --")
  .description("Finds the smoothing parameters of Holt's method that forecast a series best.")
  .argument("[file]", "a CSV file with a header row (default: Seattle's weather)")
  .option("--column <name>", "the column that holds the series", "temp_max")
  .option("--encoding <name>", "the file's encoding, such as windows-1250 (default: detected)")
  .option("--out <file>", "write every { alpha, beta, horizon, error } to this file as JSON")
  .option("--report <file>", `write the HTML report to this file (default: ${REPORT_FILE})`)
  .option("--no-cache", `compute every trial, and leave ${CACHE_FILE} alone`)
  .addHelpText("after", "\nExample:\n  npm start -- sales.csv --column units --out errors.json")
  .showSuggestionAfterError(false)
  .action((file: string | undefined, options: ForecastOptions) =>
    runForecast(file ?? SEATTLE, options),
  );

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
}
