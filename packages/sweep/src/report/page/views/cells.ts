import { card, h, table, td } from "../dom.ts";
import type { Model } from "../model/model.ts";
import { keyOfAxis, keyOfField, type SortKey, sortCells } from "../model/sort.ts";
import { pager } from "./pager.ts";

function rowOf({ axes, fields, errors }: Model, cell: number): HTMLElement {
  const labels = axes.map((axis) => td(axis.labelOf(cell)));
  const error = errors.get(cell);
  const values =
    error === undefined
      ? fields.map((field) => td(field.text(cell), String(field.entries[cell] ?? "")))
      : [h("td", { className: "failed", colSpan: fields.length }, error)];
  return h("tr", {}, ...labels, ...values);
}

export function cells(model: Model): HTMLElement {
  let order: readonly number[] = [];
  const pages = pager(model.data.size, (i) => rowOf(model, order[i] ?? i));

  function heading(name: string, keyOf: (cell: number) => SortKey): HTMLElement {
    const element = h("th", {}, h("button", { onclick: sort }, name));
    function sort(): void {
      const rising = element.ariaSort !== "ascending";
      for (const other of head) other.ariaSort = null;
      element.ariaSort = rising ? "ascending" : "descending";
      order = sortCells(model.data.size, keyOf, rising ? 1 : -1);
      pages.restart();
    }
    return element;
  }

  const head = [
    ...model.axes.map((axis) => heading(axis.name, keyOfAxis(axis))),
    ...model.fields.map((field) => heading(field.name, keyOfField(field))),
  ];
  return card("cells", "All cells", table(head, pages.body), pages.element);
}
