import { h } from "../dom.ts";
import { clip } from "../format.ts";
import type { Axis } from "../model/axis.ts";
import type { Choices } from "../model/choices.ts";

const LONGEST_MENU = 100;

/** A labelled menu, and a way to show a choice that was made elsewhere. */
export function menu<T>(
  name: string,
  items: readonly T[],
  textOf: (item: T) => string,
  choose: (item: T) => void,
): { element: HTMLElement; show(item: T): void } {
  const options = items.map((item) => h("option", {}, clip(textOf(item), 60)));
  const select = h("select", { ariaLabel: name }, ...options);
  select.onchange = () => {
    const item = items[select.selectedIndex];
    if (item !== undefined) choose(item);
  };
  return {
    element: h("label", {}, h("span", {}, name), select),
    show(item) {
      select.selectedIndex = items.indexOf(item);
    },
  };
}

/** Moves the selected cell along an axis, by a menu or, for a long axis, a slider. */
export function slicer(axis: Axis, choices: Choices): HTMLElement {
  const move = (rank: number): void => choices.set({ cell: axis.move(choices.now.cell, rank) });
  if (axis.length <= LONGEST_MENU) {
    const ranks = Array.from({ length: axis.length }, (_, rank) => rank);
    const { element, show } = menu(axis.name, ranks, (rank) => axis.label(rank), move);
    choices.watch(["cell"], ({ cell }) => show(axis.rankOf(cell)));
    return element;
  }
  const slider = h("input", { type: "range", max: String(axis.length - 1), ariaLabel: axis.name });
  const output = h("output");
  slider.oninput = () => move(slider.valueAsNumber);
  choices.watch(["cell"], ({ cell }) => {
    slider.valueAsNumber = axis.rankOf(cell);
    slider.ariaValueText = axis.labelOf(cell);
    output.textContent = axis.labelOf(cell);
  });
  return h("label", {}, h("span", {}, axis.name), slider, output);
}

export function swatch(colour: string, text: string): HTMLElement {
  const patch = h("i");
  patch.style.background = colour;
  return h("span", { className: "swatch" }, patch, text);
}
