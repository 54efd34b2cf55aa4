import { basename } from "node:path";
import { report } from "@millrace/sweep";
import { InputError } from "../input/input-error.ts";
import { type ColumnOptions, readColumn } from "../input/table/read-column.ts";
import { checkDistinct } from "../input/user-file.ts";
import { saveText } from "../output/save.ts";
import { wantsColour } from "../terminal/colour.ts";
import { backtest, FEWEST_VALUES } from "./backtest.ts";
import { CACHE_FILE, REPORT_FILE, withCache, writeReport } from "./own-files.ts";
import { summary } from "./summary.ts";

export interface ForecastOptions extends ColumnOptions {
  readonly cache: boolean;
  readonly out?: string;
  readonly report?: string;
}

export async function runForecast(file: string, options: ForecastOptions): Promise<void> {
  const { column, cache, out } = options;
  const reportFile = options.report ?? REPORT_FILE;
  checkDistinct({
    "the input file": file,
    "the cache": CACHE_FILE,
    "the report": reportFile,
    "--out": out,
  });
  const series = await readColumn(file, options);
  if (series.length < FEWEST_VALUES) {
    throw new InputError(
      `${file} has too few rows: the backtest needs at least ${FEWEST_VALUES}, got ${series.length}`,
    );
  }

  const result = await (cache ? withCache((path) => backtest(series, path)) : backtest(series));
  const { values, failures, computed, cached } = result;
  if (failures[0]) throw failures[0].error;
  const scores = values.toRows("error");
  if (!scores.every(({ error }) => Number.isFinite(error))) {
    throw new InputError(
      `${file}: the numbers in ${column} are too large to forecast; scale them down`,
    );
  }

  const title = `Holt's method on ${column} in ${basename(file)}`;
  if (out !== undefined) await saveText(out, `${JSON.stringify(scores, null, 2)}\n`);
  const hasReport = await writeReport(report(result, { title }), options.report);

  console.log(`${title}: ${series.length} values, ${scores.length} trials\n`);
  console.log(summary(values, wantsColour()));
  console.log(`\n${scores.length} cells: ${computed} computed, ${cached} cached`);
  if (hasReport) console.log(`Wrote ${reportFile}`);
  if (out !== undefined) console.log(`Wrote ${out}`);
}
