import { card, fill, h, note, table, td } from "../dom.ts";
import { plural, roundApart } from "../format.ts";
import type { Choices } from "../model/choices.ts";
import type { Field, Goal } from "../model/field.ts";
import type { Model } from "../model/model.ts";
import { menu } from "./controls.ts";

const SHOWN = 10;

export function best(model: Model, choices: Choices): HTMLElement {
  const plotted = model.fields.filter((field) => field.finite > 0);
  const goals = menu<Goal>("Best is", ["lowest", "highest"], String, (goal) =>
    choices.aim(choices.now.field, goal),
  );
  const fields = menu<Field>(
    "Field",
    plotted,
    (field) => field.name,
    (field) => choices.aim(field, choices.now.goal),
  );
  const content = h("div");
  let rows = new Map<number, HTMLElement>();

  choices.watch(["field", "goal"], ({ field, goal }) => {
    fields.show(field);
    goals.show(goal);
    const cells = field.best(goal, SHOWN);
    const numbers = cells.map((cell) => field.at(cell));
    const texts = roundApart(numbers, 6);
    rows = new Map(
      cells.map((cell, i) => {
        const text = typeof field.entries[cell] === "number" ? texts[i] : field.text(cell);
        const row = h(
          "tr",
          { onclick: () => choices.set({ cell }) },
          h("td", {}, h("button", { title: "Select this cell" }, String(i + 1))),
          ...model.axes.map((axis) => td(axis.labelOf(cell))),
          h("td", { className: "value", title: String(field.entries[cell]) }, text),
        );
        return [cell, row];
      }),
    );
    const names = ["#", ...model.axes.map((axis) => axis.name), field.name];
    const head = names.map((name) => h("th", {}, name));
    fill(
      content,
      table(head, h("tbody", {}, ...rows.values())),
      model.varied.length > 0 && note("The plots pass through the selected cell. Click another."),
      field.nonFinite > 0 &&
        note(`Not ranked: ${plural(field.nonFinite, "NaN or infinite cell")}.`),
    );
  });
  choices.watch(["field", "goal", "cell"], (now) => {
    for (const [cell, row] of rows) row.classList.toggle("selected", cell === now.cell);
  });

  const controls = [goals.element, plotted.length > 1 && fields.element];
  return card("best", "Best cells", h("div", { className: "controls" }, ...controls), content);
}
