import type uPlot from "uplot";
import type { Axis } from "../model/axis.ts";
import type { Field, Goal } from "../model/field.ts";
import type { Rgb } from "./colours.ts";

/** A slice of the sweep along two axes. */
export interface Surface {
  readonly x: Axis;
  readonly y: Axis;
  readonly field: Field;
  readonly goal: Goal;
  cellAt(column: number, row: number): number;
  colourOf(cell: number): Rgb;
  textOf(cell: number): string;
}

/** A run of ranks that is painted as one, and the pixels that it covers. */
export interface Band {
  readonly first: number;
  readonly last: number;
  readonly start: number;
  readonly size: number;
}

/** A band for each rank in view, or for each pixel where ranks are narrower than that. */
export function bandsOf(plot: uPlot, scale: "x" | "y", axis: Axis): Band[] {
  const { min = 0, max = 0 } = plot.scales[scale] ?? {};
  const from = Math.max(0, Math.round(min));
  const ranks = Math.min(axis.length - 1, Math.round(max)) - from + 1;
  const length = Math.min(ranks, Math.floor(scale === "x" ? plot.bbox.width : plot.bbox.height));
  return Array.from({ length }, (_, i) => {
    const first = from + Math.floor((i * ranks) / length);
    const last = from + Math.floor(((i + 1) * ranks) / length) - 1;
    const a = Math.round(plot.valToPos(first - 0.5, scale, true));
    const b = Math.round(plot.valToPos(last + 0.5, scale, true));
    return { first, last, start: Math.min(a, b), size: Math.abs(b - a) };
  });
}

/** Cells that share a pixel are shown by their best, so that a narrow optimum is never lost. */
export function bestIn({ cellAt, field, goal }: Surface, columns: Band, rows: Band): number {
  const sign = goal === "lowest" ? 1 : -1;
  let best = cellAt(columns.first, rows.first);
  let least = Number.POSITIVE_INFINITY;
  for (let column = columns.first; column <= columns.last; column++) {
    for (let row = rows.first; row <= rows.last; row++) {
      const cell = cellAt(column, row);
      const cost = sign * field.at(cell);
      if (Number.isFinite(cost) && cost < least) [best, least] = [cell, cost];
    }
  }
  return best;
}
