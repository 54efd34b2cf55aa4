import type uPlot from "uplot";
import type { Axis } from "../model/axis.ts";
import type { Frame } from "./frame.ts";
import { paintCells } from "./paint-cells.ts";
import { pointer, type Reader } from "./pointer.ts";
import { rankRuler } from "./rulers.ts";
import type { Surface } from "./surface.ts";

const nearest = (axis: Axis, place: number): number =>
  Math.max(0, Math.min(axis.length - 1, Math.round(place)));

/** Any zoom shows whole cells. */
function scaleOf(axis: Axis): uPlot.Scale {
  return {
    time: false,
    range: (_plot, min, max) => [nearest(axis, min) - 0.5, nearest(axis, max) + 0.5],
  };
}

export function showHeatPlot(frame: Frame, surface: Surface, reader: Reader): void {
  const { x, y, field } = surface;
  const find = (plot: uPlot): number =>
    surface.cellAt(
      nearest(x, plot.posToVal(plot.cursor.left ?? 0, "x")),
      nearest(y, plot.posToVal(plot.cursor.top ?? 0, "y")),
    );
  frame.show(
    `Heat map of ${field.name} by ${x.name} and ${y.name}`,
    {
      padding: [4, 16, 0, 0],
      scales: { x: scaleOf(x), y: scaleOf(y) },
      axes: [rankRuler(x), rankRuler(y)],
      series: [{}, { paths: () => null, points: { show: false } }],
      cursor: { points: { show: false }, drag: { x: true, y: true, dist: 6 } },
      hooks: { draw: [(plot) => paintCells(plot, surface, reader.selected())] },
      plugins: [pointer(reader, find)],
    },
    // uPlot is given only the two corners, from which it finds the full extent.
    [
      [0, x.length - 1],
      [0, y.length - 1],
    ],
  );
}
