import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { InputError } from "./files/input-error.ts";
import { type ForecastOptions, runForecast } from "./forecast/command.ts";

const SEATTLE: string = fileURLToPath(new URL("../data/seattle-weather.csv", import.meta.url));

const program: Command = new Command("npm start --")
  .description("Finds the smoothing parameters of Holt's method that forecast a series best.")
  .argument("[file]", "a CSV file whose first row names the columns (default: Seattle's weather)")
  .option("--column <name>", "the column that holds the series", "temp_max")
  .option("--out <file>", "write every { alpha, beta, horizon, error } to this file as JSON")
  .addHelpText("after", "\nExample:\n  npm start -- sales.csv --column units --out errors.json")
  .showSuggestionAfterError(false)
  .action((file: string | undefined, options: ForecastOptions) => {
    runForecast(file ?? SEATTLE, options);
  });

try {
  program.parse();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
}
