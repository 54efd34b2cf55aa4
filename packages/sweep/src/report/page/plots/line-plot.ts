import uPlot from "uplot";
import type { Axis } from "../model/axis.ts";
import type { Field } from "../model/field.ts";
import type { Frame } from "./frame.ts";
import { type Pointer, pointer } from "./pointer.ts";
import { numberRuler, rankRuler } from "./rulers.ts";

export interface Line {
  /** Any cell that the line passes through. */
  readonly through: number;
  readonly colour: string;
  readonly isSelected: boolean;
}

/** Numbers are spaced by value, unless most would crowd at one end as 1, 10, 100 and 1000 do. */
function isToScale(axis: Axis): boolean {
  if (axis.kind !== "number") return false;
  const low = axis.number(0);
  const span = axis.number(axis.length - 1) - low;
  return span > 1e-9 && span < 1e12 && (axis.number(axis.length >> 1) - low) / span > 0.12;
}

export function showLinePlot(
  frame: Frame,
  { axis, field, lines }: { axis: Axis; field: Field; lines: readonly Line[] },
  reader: Omit<Pointer, "find">,
): void {
  const toScale = isToScale(axis);
  const places = Array.from({ length: axis.length }, (_, i) => (toScale ? axis.number(i) : i));
  const heights = lines.map(({ through }) =>
    places.map((_, rank) => {
      const value = field.at(axis.move(through, rank));
      return Number.isFinite(value) ? value : null;
    }),
  );
  const find = (plot: uPlot): number => {
    const { idx, top = 0 } = plot.cursor;
    const distance = (cell: number): number =>
      Number.isFinite(field.at(cell)) ? Math.abs(plot.valToPos(field.at(cell), "y") - top) : 1e9;
    return lines
      .map(({ through }) => axis.move(through, idx ?? 0))
      .reduce((a, b) => (distance(b) < distance(a) ? b : a));
  };
  const series = lines.map(
    ({ colour, isSelected }): uPlot.Series => ({
      stroke: colour,
      width: isSelected && axis.length < 2000 ? 2.5 : 1,
      points: { size: isSelected ? 7 : 4, fill: colour, filter: lonePoints },
    }),
  );
  frame.show(
    `Line plot of ${field.name} by ${axis.name}`,
    {
      padding: [8, 24, 0, 0],
      scales: {
        x: {
          time: false,
          range: (_, a, b) => (axis.kind === "text" ? [a - 0.4, b + 0.4] : [a, b]),
        },
        y: { range: (_, a, b) => (a === null ? [0, 1] : uPlot.rangeNum(a, b, 0.08, true)) },
      },
      axes: [toScale ? numberRuler(axis.name) : rankRuler(axis), numberRuler(field.name)],
      series: [{}, ...series],
      cursor: { y: false, drag: { x: true, dist: 6 } },
      plugins: [pointer({ ...reader, find })],
    },
    [places, ...heights],
  );
}

/** Where points are too dense to mark, one between two gaps would not be drawn at all. */
function lonePoints(plot: uPlot, series: number, allShown: boolean): number[] | null {
  if (allShown) return null;
  const heights = plot.data[series] ?? [];
  const isGap = (i: number): boolean => (heights[i] ?? null) === null;
  const lone: number[] = [];
  for (let i = 0; i < heights.length; i++) {
    if (!isGap(i) && isGap(i - 1) && isGap(i + 1)) lone.push(i);
  }
  return lone;
}
