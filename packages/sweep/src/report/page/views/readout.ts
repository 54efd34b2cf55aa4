import { h } from "../dom.ts";
import { nameCell } from "../model/axis.ts";
import type { Choices } from "../model/choices.ts";
import type { Model } from "../model/model.ts";
import type { Reader } from "../plots/pointer.ts";

/** A line that describes the cell under the cursor, or else the selected one. */
export function readout(model: Model, choices: Choices): Reader & { element: HTMLElement } {
  const element = h("p", { className: "readout" });
  function hover(cell = choices.now.cell): void {
    const { field } = choices.now;
    const outcome = model.errors.get(cell) ?? `${field.name} = ${field.text(cell, 8)}`;
    element.replaceChildren(h("b", {}, outcome), ` at ${nameCell(model.axes, cell)}`);
  }
  choices.watch(["cell", "field"], () => hover());
  return {
    element,
    hover,
    pick: (cell) => choices.set({ cell }),
    selected: () => choices.now.cell,
  };
}
