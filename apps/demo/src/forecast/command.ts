import { basename } from "node:path";
import { InputError } from "../files/input-error.ts";
import { readColumn } from "../files/read-column.ts";
import { isSameFile, writeUserFile } from "../files/user-file.ts";
import { wantsColour } from "../terminal/colour.ts";
import { backtest, FEWEST_VALUES } from "./backtest.ts";
import { summary } from "./summary.ts";

export interface ForecastOptions {
  readonly column: string;
  readonly out?: string;
}

export function runForecast(file: string, { column, out }: ForecastOptions): void {
  if (out !== undefined && isSameFile(file, out)) {
    throw new InputError(`--out ${out} is the input file; choose another name`);
  }
  const series = readColumn(file, column);
  if (series.length < FEWEST_VALUES) {
    throw new InputError(
      `${file} has too few rows: the backtest needs at least ${FEWEST_VALUES}, got ${series.length}`,
    );
  }

  const scores = backtest(series);
  if (!scores.every(({ error }) => Number.isFinite(error))) {
    throw new InputError(
      `${file}: the numbers in ${column} are too large to forecast; scale them down`,
    );
  }
  if (out !== undefined) writeUserFile(out, `${JSON.stringify(scores, null, 2)}\n`);

  console.log(
    `Holt's method on ${column} in ${basename(file)}: ${series.length} values, ${scores.length} trials\n`,
  );
  console.log(summary(scores, wantsColour()));
  if (out !== undefined) console.log(`\nWrote ${out}`);
}
