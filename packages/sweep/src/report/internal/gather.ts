import { refuse } from "@millrace/core/extend";
import { isMatrix, type Labelled } from "@millrace/matrix";
import type { SweepResult } from "../../run/result.ts";
import { describeAxis } from "./axes.ts";
import type { ReportData } from "./data.ts";
import { groupFailures } from "./failures.ts";
import { splitFields } from "./fields.ts";

type Cell = Record<string, unknown>;
type Gathered = Omit<ReportData, "title" | "by" | "maximize">;

const MOST_CELLS = 2_000_000;

function isLabelled(value: unknown): value is Labelled<unknown, Cell> {
  const { matrix, axes } = Object(value);
  return isMatrix(matrix) && typeof axes === "object" && axes !== null;
}

function isResult(value: unknown): value is SweepResult<unknown, Cell> {
  const { values, failures, computed, cached } = Object(value);
  return isLabelled(values) && Array.isArray(failures) && [computed, cached].every(Number.isFinite);
}

/** Turns a result into the data that its page shows, which must have a number in the field `by`. */
export function gather(result: unknown, by: string | undefined): Gathered {
  if (isLabelled(result)) return gatherCells(result, [], by);
  if (!isResult(result)) {
    refuse("report", "result", "the awaited result of sweep, or a labelled matrix", result);
  }
  const { values, failures, computed, cached } = result;
  return { ...gatherCells(values, failures, by), counts: { computed, cached } };
}

function gatherCells(
  values: Labelled<unknown, Cell>,
  failures: SweepResult<unknown, Cell>["failures"],
  by: string | undefined,
): Gathered {
  const size = values.matrix.shape.reduce((product, length) => product * length, 1);
  if (size > MOST_CELLS) {
    throw new RangeError(
      `report: a page holds at most ${MOST_CELLS} cells, got ${size}; ` +
        "pass a part, such as result.values.select({ … }) or result.values.mean(axis)",
    );
  }
  const axes = Object.entries(values.axes);
  return {
    size,
    axes: axes.map(([name, labels]) => describeAxis(name, labels)),
    ...splitFields(Array.from(values.matrix.toFlat()), by),
    failures: groupFailures(failures, axes),
  };
}
