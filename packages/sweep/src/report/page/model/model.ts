import type { ReportData } from "../../internal/data.ts";
import { Axis } from "./axis.ts";
import { Field } from "./field.ts";

export interface Model {
  readonly data: ReportData;
  readonly axes: readonly Axis[];
  /** The axes that have more than one label. */
  readonly varied: readonly Axis[];
  readonly fields: readonly Field[];
  /** The message of each cell that failed. */
  readonly errors: ReadonlyMap<number, string>;
}

export function readModel(data: ReportData): Model {
  let stride = data.size;
  const axes = data.axes.map((axis) => {
    stride /= axis.labels.length;
    return new Axis(axis, stride);
  });
  const errors = new Map<number, string>();
  for (const { cells, messages } of data.failures) {
    for (const [i, cell] of cells.entries()) errors.set(cell, messages[i] ?? "");
  }
  const fields = data.fields.map((field) => new Field(field));
  return { data, axes, varied: axes.filter((axis) => axis.length > 1), fields, errors };
}
