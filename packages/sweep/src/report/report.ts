import { refuse } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import type { Labelled } from "@millrace/matrix";
import { checkOptions } from "@millrace/task/extend";
import type { SweepResult } from "../run/result.ts";
import { gather } from "./internal/gather.ts";
import { writePage } from "./internal/write-page.ts";

/** The options of `report`. */
export interface ReportOptions {
  /** The page's heading. The default is "Sweep report". */
  readonly title?: string | undefined;
  /** The field of the results that the page first ranks and plots. The default is the first number. */
  readonly by?: string | undefined;
  /** Whether the page starts with the highest cells as the best, rather than the lowest. */
  readonly maximize?: boolean | undefined;
}

/**
 * Gives one HTML page that shows a sweep's best cells, heat map, line plots, table and failures.
 *
 * The page works offline and makes no request. Numbers, bigints and booleans are plotted, as are
 * such fields of a record; other results are listed as text. Failures come with a stack trace.
 *
 * The page holds every cell, at about 20 bytes a number, so more than 2,000,000 cells are refused.
 * Report on a part of such a sweep: a labelled matrix, such as `result.values.mean("seed")`, can
 * stand for the result.
 *
 * @example
 * const result = await sweep(({ x, y }) => x * y, { x: [1, 2, 3], y: [10, 20] });
 * report(result, { title: "Products" }).includes("<title>Products</title>"); // => true
 */
export function report<Value, Cell>(
  result: SweepResult<Value, Cell> | Labelled<Value, Cell>,
  options: ReportOptions = {},
): string {
  warnOfOptions("report", arguments[2], "Put all the options in one record");
  checkOptions("report", options, ["title", "by", "maximize"]);
  const { title = "Sweep report", by, maximize = false } = options;
  if (typeof title !== "string") refuse("report", "title", "a string", title);
  if (by !== undefined && typeof by !== "string") refuse("report", "by", "a field's name", by);
  if (typeof maximize !== "boolean") refuse("report", "maximize", "true or false", maximize);
  return writePage({ title, by, maximize, ...gather(result, by) });
}
