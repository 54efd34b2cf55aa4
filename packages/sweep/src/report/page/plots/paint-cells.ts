import type uPlot from "uplot";
import { h } from "../dom.ts";
import { isLight } from "./colours.ts";
import { outline } from "./outline.ts";
import { FONT } from "./rulers.ts";
import { type Band, bandsOf, bestIn, type Surface } from "./surface.ts";

export function paintCells(plot: uPlot, surface: Surface, selected: number): void {
  const { ctx, bbox } = plot;
  const { x, y } = surface;
  const columns = bandsOf(plot, "x", x);
  const rows = bandsOf(plot, "y", y);
  const [column, row] = [columns[0], rows[0]];
  if (!column || !row) return;

  // One pixel a band, stretched: far quicker than a rectangle for each.
  const image = new ImageData(columns.length, rows.length);
  let offset = 0;
  for (const row of rows.toReversed()) {
    for (const column of columns) {
      image.data.set(surface.colourOf(bestIn(surface, column, row)), offset);
      image.data[offset + 3] = 255;
      offset += 4;
    }
  }
  const canvas = h("canvas", { width: image.width, height: image.height });
  canvas.getContext("2d")?.putImageData(image, 0, 0);

  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  ctx.clip();
  ctx.imageSmoothingEnabled = false;
  ctx.drawImage(canvas, bbox.left, bbox.top, bbox.width, bbox.height);
  if (column.size >= 36 * devicePixelRatio && row.size >= 16 * devicePixelRatio) {
    for (const row of rows) for (const column of columns) writeValue(ctx, surface, column, row);
  }
  const across = plot.valToPos(x.rankOf(selected), "x", true);
  outline(plot, across, plot.valToPos(y.rankOf(selected), "y", true), column.size, row.size);
  ctx.restore();
}

function writeValue(
  ctx: CanvasRenderingContext2D,
  surface: Surface,
  column: Band,
  row: Band,
): void {
  const cell = surface.cellAt(column.first, row.first);
  const text = surface.textOf(cell);
  ctx.font = `${11 * devicePixelRatio}px ${FONT}`;
  ctx.textAlign = "center";
  ctx.textBaseline = "middle";
  ctx.fillStyle = isLight(surface.colourOf(cell)) ? "#1f2328" : "#fff";
  if (ctx.measureText(text).width > column.size - 2) return;
  ctx.fillText(text, column.start + column.size / 2, row.start + row.size / 2);
}
