import { card, h, note } from "./dom.ts";
import { Choices } from "./model/choices.ts";
import { type Model, readModel } from "./model/model.ts";
import { best } from "./views/best.ts";
import { cells } from "./views/cells.ts";
import { failures } from "./views/failures.ts";
import { heatMap } from "./views/heat-map.ts";
import { lines } from "./views/lines.ts";
import { summary } from "./views/summary.ts";

function plots(model: Model): (HTMLElement | false)[] {
  const plotted = model.fields.filter(({ finite }) => finite > 0);
  const field = plotted.find(({ name }) => name === model.data.by) ?? plotted[0];
  if (!field) return [card("no-plots", "Nothing to plot", note("No result is a finite number."))];
  const [x, y] = model.varied.toSorted((a, b) => b.length - a.length);
  const goal = model.data.maximize ? "highest" : "lowest";
  const [cell = 0] = field.best(goal, 1);
  const choices = new Choices({ field, goal, cell, x, y, colours: "by value" });
  const top = [best(model, choices), x !== undefined && (y ? heatMap : lines)(model, choices)];
  return [h("div", { className: "pair" }, ...top), y !== undefined && lines(model, choices)];
}

const model = readModel(JSON.parse(document.getElementById("data")?.textContent ?? ""));
document.body.append(
  h(
    "main",
    {},
    summary(model),
    ...plots(model),
    model.errors.size > 0 && failures(model),
    model.data.size > 0 && cells(model),
  ),
);
