import uPlot from "uplot";
import type { Axis } from "../model/axis.ts";
import type { Field } from "../model/field.ts";
import type { Frame } from "./frame.ts";
import { isToScale, lonePoints, unitOf } from "./line-layout.ts";
import { outline } from "./outline.ts";
import { pointer, type Reader } from "./pointer.ts";
import { numberRuler, rankRuler } from "./rulers.ts";

export interface Line {
  /** Any cell that the line passes through. */
  readonly through: number;
  readonly colour: string;
  readonly isSelected: boolean;
}

export function showLinePlot(
  frame: Frame,
  { axis, field, lines }: { axis: Axis; field: Field; lines: readonly Line[] },
  reader: Reader,
): void {
  const toScale = isToScale(axis);
  const places = Array.from({ length: axis.length }, (_, i) => (toScale ? axis.number(i) : i));
  const values = lines.map(({ through }) =>
    places.map((_, rank) => {
      const value = field.at(axis.move(through, rank));
      return Number.isFinite(value) ? value : null;
    }),
  );
  const unit = unitOf(values);
  const heights = values.map((line) => line.map((value) => (value === null ? null : value / unit)));
  const heightOf = (plot: uPlot, cell: number): number => plot.valToPos(field.at(cell) / unit, "y");
  const find = (plot: uPlot): number => {
    const { idx, top = 0 } = plot.cursor;
    const distance = (cell: number): number =>
      Number.isFinite(field.at(cell)) ? Math.abs(heightOf(plot, cell) - top) : 1e9;
    return lines
      .map(({ through }) => axis.move(through, idx ?? 0))
      .reduce((a, b) => (distance(b) < distance(a) ? b : a));
  };
  const mark = (plot: uPlot): void => {
    const cell = reader.selected();
    const x = plot.valToPos(places[axis.rankOf(cell)] ?? 0, "x", true);
    const isInView = Math.abs(x - plot.bbox.left - plot.bbox.width / 2) <= plot.bbox.width / 2 + 1;
    if (isInView) outline(plot, x, plot.valToPos(field.at(cell) / unit, "y", true));
  };
  // A margin also stops a zoom before it runs out of digits.
  const margin = toScale ? (axis.number(axis.length - 1) - axis.number(0)) / axis.length / 4 : 0.4;
  const series = lines.map(
    ({ colour, isSelected }): uPlot.Series => ({
      stroke: colour,
      pxAlign: 0,
      width: isSelected && axis.length < 2000 ? 2.5 : 1.25,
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
          range: (_, a, b) => [a - margin, b + margin],
        },
        y: { range: (_, a, b) => (a === null ? [0, 1] : uPlot.rangeNum(a, b, 0.08, true)) },
      },
      axes: [toScale ? numberRuler(axis.name) : rankRuler(axis), numberRuler(field.name, unit)],
      series: [{}, ...series],
      cursor: { y: false, drag: { x: true, dist: 6 } },
      hooks: { draw: [mark] },
      plugins: [pointer(reader, find)],
    },
    [places, ...heights],
  );
}
