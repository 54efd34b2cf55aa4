import type { SweepResult } from "@millrace/sweep";
import { messageOf } from "../terminal/text.ts";

export type Results = Pick<SweepResult<unknown, Record<string, unknown>>, "values" | "failures">;

/** What a row holds beside its axes. */
export const RESULT_COLUMNS = ["value", "error"] as const;

/** About how many characters of rows go into one write. */
export const PIECE_LENGTH = 1 << 16;

export interface Row {
  /** One for each axis, in order. */
  readonly labels: readonly unknown[];
  readonly value: unknown;
  /** The message, if the cell failed. */
  readonly error: string | undefined;
}

export function axisNamesOf({ values }: Results): string[] {
  return Object.keys(values.axes);
}

/** Every cell in grid order, one at a time. */
export function* rowsOf(results: Results): Generator<Row> {
  const { values, failures } = results;
  const names = axisNamesOf(results);
  const axes = Object.values(values.axes);
  let index = 0;
  let failed = 0;
  for (const value of values.matrix) {
    const labels = labelsAt(axes, index++);
    // A task may also return `undefined`. Failures are in grid order, so only the next can match.
    const next = value === undefined ? failures[failed] : undefined;
    const hasFailed = next && names.every((name, i) => Object.is(next.cell[name], labels[i]));
    if (hasFailed) failed++;
    yield { labels, value, error: hasFailed ? messageOf(next.error) || "failed" : undefined };
  }
}

/** The labels of the cell at an index in grid order. */
export function labelsAt(axes: readonly (readonly unknown[])[], index: number): unknown[] {
  let stride = axes.reduce((count, { length }) => count * length, 1);
  return axes.map((labels) => {
    stride /= labels.length;
    return labels[Math.floor(index / stride) % labels.length];
  });
}
