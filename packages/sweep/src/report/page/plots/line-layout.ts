import type uPlot from "uplot";
import type { Axis } from "../model/axis.ts";

/** Numbers are spaced by value, unless most would crowd at one end as 1, 10, 100 and 1000 do. */
export function isToScale(axis: Axis): boolean {
  if (axis.kind !== "number") return false;
  const low = axis.number(0);
  const span = axis.number(axis.length - 1) - low;
  // uPlot never finishes counting ticks whose step is lost in rounding.
  const hasTicks = span > 1e-9 * Math.max(1, Math.abs(low)) && span < 1e12;
  return hasTicks && (axis.number(axis.length >> 1) - low) / span > 0.12;
}

/** A power of ten to divide by, since uPlot finds no ticks for very large or small numbers. */
export function unitOf(lines: readonly (readonly (number | null)[])[]): number {
  let largest = 0;
  for (const line of lines) {
    for (const value of line) largest = Math.max(largest, Math.abs(value ?? 0));
  }
  return largest === 0 ? 1 : 10 ** Math.max(-300, Math.floor(Math.log10(largest)));
}

/** Where points are too dense to mark, one between two gaps would not be drawn at all. */
export function lonePoints(plot: uPlot, series: number, allShown: boolean): number[] | null {
  if (allShown) return null;
  const heights = plot.data[series] ?? [];
  const isGap = (i: number): boolean => (heights[i] ?? null) === null;
  const lone: number[] = [];
  for (let i = 0; i < heights.length; i++) {
    if (!isGap(i) && isGap(i - 1) && isGap(i + 1)) lone.push(i);
  }
  return lone;
}
