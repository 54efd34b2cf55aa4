import { card, fill, h, note } from "../dom.ts";
import { clip, count } from "../format.ts";
import type { Axis } from "../model/axis.ts";
import type { Choices } from "../model/choices.ts";
import type { Model } from "../model/model.ts";
import { Frame } from "../plots/frame.ts";
import { type Line, showLinePlot } from "../plots/line-plot.ts";
import type { Reader } from "../plots/pointer.ts";
import { swatch } from "./controls.ts";
import { readout } from "./readout.ts";

const COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00"] as const;

/** A line for each label of `by`, or for an even spread of them that includes the selected one. */
function linesBy(by: Axis | undefined, cell: number): Line[] {
  if (!by) return [{ through: cell, colour: COLOURS[0], isSelected: true }];
  const colours = COLOURS.slice(0, by.length);
  const step = (by.length - 1) / (colours.length - 1);
  const selected = Math.round(by.rankOf(cell) / step);
  return colours.map((colour, i) => ({
    through: i === selected ? cell : by.move(cell, Math.round(i * step)),
    colour,
    isSelected: i === selected,
  }));
}

function legend(by: Axis, lines: readonly Line[]): Node[] {
  const some = lines.length < by.length ? ` (${lines.length} of ${count(by.length)})` : "";
  const swatches = lines.map(({ through, colour, isSelected }) => {
    const element = swatch(colour, clip(by.labelOf(through), 24));
    element.classList.toggle("selected", isSelected);
    return element;
  });
  return [h("span", {}, by.name + some), ...swatches];
}

function figure(axis: Axis, choices: Choices, reader: Reader, height: number): HTMLElement {
  const frame = new Frame(height);
  const key = h("figcaption", { className: "key" });
  let shown: unknown[] = [];
  choices.watch(["field", "cell", "x", "y"], ({ field, cell, x, y }) => {
    const by = axis === y ? x : y;
    // Selecting another cell of the same line keeps the zoom.
    const wanted = [field, by, axis.move(cell, 0)];
    if (wanted.every((part, i) => part === shown[i])) return frame.redraw();
    shown = wanted;
    const lines = linesBy(by, cell);
    showLinePlot(frame, { axis, field, lines }, reader);
    if (by) fill(key, ...legend(by, lines));
  });
  return h("figure", {}, frame.element, key);
}

export function lines(model: Model, choices: Choices): HTMLElement {
  const reader = readout(model, choices);
  const height = model.varied.length === 1 ? 380 : 230;
  const figures = model.varied.map((axis) => figure(axis, choices, reader, height));
  const isLong = model.varied.some((axis) => axis.length > 50);
  return card(
    "lines",
    "Along each axis",
    isLong && note("Drag to zoom, double-click to reset."),
    h("div", { className: "figures" }, ...figures),
    reader.element,
  );
}
