import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import type { GridCell } from "@millrace/iter";
import { resultsOf } from "@millrace/store/extend";
import type { Argument, Lists } from "./argument.ts";
import { type CellFunction, Cells } from "./internal/cells.ts";
import { computeHere } from "./internal/compute-here.ts";
import { computeOn } from "./internal/compute-on.ts";
import { readAxes } from "./internal/read-axes.ts";
import { Repeats } from "./internal/repeats.ts";
import { Run } from "./internal/run.ts";
import { Tally } from "./internal/tally.ts";
import { checkSweepOptions, type SweepOptions } from "./options.ts";
import type { SweepResult } from "./result.ts";

/**
 * Calls a function with a record for every combination of the axes' values, up to 10,000,000.
 *
 * With no options any function and any values will do. With a `store` or an `executor` the function
 * must be a task, or built from tasks, and the values must be ones that `encodeValue` keeps. Only
 * the cells that the store lacks are computed, and they are saved as the sweep goes.
 *
 * A cell that throws is listed in `failures` and is not stored, so it runs again next time. If every
 * cell fails, the sweep rejects with the first cell's error as its `cause`.
 *
 * @example
 * const { values } = await sweep(({ x, y }) => (x - 2) ** 2 + y, { x: [1, 2, 3], y: [0, 1] });
 * values.argminLabels(); // => { x: 2, y: 0 }
 */
export function sweep<const X extends Lists<X>, R>(
  fn: (cell: NoInfer<Argument<GridCell<X>>>) => R,
  axes: X,
  options?: SweepOptions,
): Promise<SweepResult<Awaited<R>, GridCell<X>>>;
export async function sweep(
  fn: (cell: never) => unknown,
  axes: unknown,
  options: SweepOptions = {},
): Promise<unknown> {
  warnOfOptions("sweep", arguments[3], "Put all the options in one record");
  checkFunction("sweep", "fn", fn);
  checkSweepOptions(options);
  const { executor, store, timeout } = options;
  const results = store === undefined ? undefined : resultsOf("sweep", fn, store);

  const lists = readAxes(axes);
  const cells = new Cells(lists, store !== undefined || executor !== undefined);
  const tally = new Tally(lists, results && new Repeats(lists, (label) => results.key([label])));
  const run = new Run(cells, tally, results, options);
  // The overload above has matched the function to the axes.
  const call = fn as CellFunction;
  await run.supervise(
    executor === undefined ? computeHere(run, call) : computeOn(run, call, executor, timeout),
  );
  return tally.result();
}
