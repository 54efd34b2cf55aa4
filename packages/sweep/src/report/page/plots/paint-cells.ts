import type uPlot from "uplot";
import type { Axis } from "../model/axis.ts";
import type { Field, Goal } from "../model/field.ts";
import { css, isLight, type Rgb } from "./colours.ts";
import { FONT } from "./rulers.ts";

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
interface Band {
  readonly first: number;
  readonly last: number;
  readonly start: number;
  readonly size: number;
}

/** A band for each rank in view, or for each pixel where ranks are narrower than that. */
function bandsOf(plot: uPlot, scale: "x" | "y", axis: Axis): Band[] {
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
function bestIn({ cellAt, field, goal }: Surface, columns: Band, rows: Band): number {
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

export function paintCells(plot: uPlot, surface: Surface, selected: number): void {
  const { ctx, bbox } = plot;
  const unit = devicePixelRatio;
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  ctx.clip();
  Object.assign(ctx, { font: `${11 * unit}px ${FONT}`, textAlign: "center" });
  ctx.textBaseline = "middle";
  const rows = bandsOf(plot, "y", surface.y);
  for (const column of bandsOf(plot, "x", surface.x)) {
    for (const row of rows) {
      const cell = bestIn(surface, column, row);
      const colour = surface.colourOf(cell);
      ctx.fillStyle = css(colour);
      ctx.fillRect(column.start, row.start, column.size, row.size);
      if (column.size < 40 * unit || row.size < 16 * unit) continue;
      const text = surface.textOf(cell);
      if (ctx.measureText(text).width > column.size - 4 * unit) continue;
      ctx.fillStyle = isLight(colour) ? "#1f2328" : "#fff";
      ctx.fillText(text, column.start + column.size / 2, row.start + row.size / 2);
    }
  }
  outline(plot, surface.x.rankOf(selected), surface.y.rankOf(selected));
  ctx.restore();
}

function outline(plot: uPlot, column: number, row: number): void {
  const unit = devicePixelRatio;
  const x = plot.valToPos(column, "x", true);
  const y = plot.valToPos(row, "y", true);
  const across = Math.max(5 * unit, plot.valToPos(column + 0.5, "x", true) - x - unit);
  const up = Math.max(5 * unit, y - plot.valToPos(row + 0.5, "y", true) - unit);
  for (const [strokeStyle, width] of [["#fff", 4] as const, ["#1f2328", 2] as const]) {
    Object.assign(plot.ctx, { strokeStyle, lineWidth: width * unit });
    plot.ctx.strokeRect(x - across, y - up, 2 * across, 2 * up);
  }
}
