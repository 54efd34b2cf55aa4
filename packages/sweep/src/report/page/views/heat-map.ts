import { card, fill, h } from "../dom.ts";
import type { Axis } from "../model/axis.ts";
import type { Choices, Chosen } from "../model/choices.ts";
import type { Model } from "../model/model.ts";
import { colourScale, css, FAILED, NO_NUMBER, type Rgb } from "../plots/colours.ts";
import { Frame } from "../plots/frame.ts";
import { showHeatPlot } from "../plots/heat-plot.ts";
import { colourKey } from "./colour-key.ts";
import { menu, slicer, swatch } from "./controls.ts";
import { readout } from "./readout.ts";

function controls({ varied }: Model, choices: Choices): HTMLElement {
  const nameOf = (axis: Axis): string => axis.name;
  // Choosing the axis that the other side has swaps the two.
  const across = menu("Across", varied, nameOf, (x) => {
    choices.set(x === choices.now.y ? { x, y: choices.now.x } : { x });
  });
  const up = menu("Up", varied, nameOf, (y) => {
    choices.set(y === choices.now.x ? { y, x: choices.now.y } : { y });
  });
  const scales = menu<Chosen["colours"]>("Colour", ["by value", "by rank"], String, (colours) =>
    choices.set({ colours }),
  );
  const slicers = varied.map((axis) => [axis, slicer(axis, choices)] as const);
  choices.watch(["x", "y"], ({ x, y }) => {
    if (x) across.show(x);
    if (y) up.show(y);
    for (const [axis, element] of slicers) element.hidden = axis === x || axis === y;
  });
  const slices = slicers.map(([, element]) => element);
  return h("div", { className: "controls" }, across.element, up.element, ...slices, scales.element);
}

export function heatMap(model: Model, choices: Choices): HTMLElement {
  const frame = new Frame(330);
  const key = h("div", { className: "key" });
  const reader = readout(model, choices);
  let shown: unknown[] = [];

  choices.watch(["field", "goal", "cell", "x", "y", "colours"], (now) => {
    const { field, goal, x, y, colours } = now;
    if (!x || !y) return;
    const cellAt = (column: number, row: number): number => y.move(x.move(now.cell, column), row);
    // Selecting another cell of the same slice keeps the zoom.
    const wanted = [field, goal, x, y, colours, cellAt(0, 0)];
    if (wanted.every((part, i) => part === shown[i])) return frame.redraw();
    shown = wanted;

    const cells = new Uint32Array(x.length * y.length).map((_, i) =>
      cellAt(i % x.length, Math.floor(i / x.length)),
    );
    const values = new Float64Array(cells).map((cell) => field.at(cell));
    const finite = values.filter(Number.isFinite).sort();
    const failed = cells.filter((cell) => model.errors.has(cell)).length;
    const scale = colourScale(finite, goal, colours === "by rank");
    const colourOf = (cell: number): Rgb => {
      if (Number.isFinite(field.at(cell))) return scale.colourAt(scale.shareOf(field.at(cell)));
      return model.errors.has(cell) ? FAILED : NO_NUMBER;
    };
    const textOf = (cell: number): string =>
      model.errors.has(cell) ? "failed" : field.text(cell, 4);
    showHeatPlot(frame, { x, y, field, goal, cellAt, colourOf, textOf }, reader);
    fill(
      key,
      finite.length > 0 && colourKey(scale),
      failed > 0 && swatch(css(FAILED), "failed"),
      finite.length + failed < cells.length && swatch(css(NO_NUMBER), "no finite number"),
      cells.length > 400 && h("span", {}, "Drag to zoom, double-click to reset."),
      Math.max(x.length, y.length) > 300 && h("span", {}, "A shared pixel shows its best cell."),
    );
  });
  return card("heat-map", "Heat map", controls(model, choices), frame.element, key, reader.element);
}
