import type { FailureGroup } from "../../internal/data.ts";
import { card, h, note, table, td } from "../dom.ts";
import { plural } from "../format.ts";
import type { Model } from "../model/model.ts";
import { pager } from "./pager.ts";

function group({ axes }: Model, { mixed, detail, cells, messages }: FailureGroup): HTMLElement {
  const pages = pager(cells.length, (i) => {
    const labels = axes.map((axis) => td(axis.labelOf(cells[i] ?? 0)));
    return h("tr", {}, ...labels, h("td", { className: "failed" }, messages[i]));
  });
  const head = [...axes.map((axis) => axis.name), "error"].map((name) => h("th", {}, name));
  const varies = !mixed && messages.some((message) => message !== messages[0]);
  return h(
    "details",
    {},
    h(
      "summary",
      {},
      h("b", {}, plural(cells.length, "cell")),
      h("span", {}, mixed ? "Other errors" : messages[0]),
      varies && h("small", {}, " and the like"),
    ),
    detail !== "" && h("pre", {}, detail),
    table(head, pages.body),
    pages.element,
  );
}

export function failures(model: Model): HTMLElement {
  return card(
    "failures",
    "Failures",
    note("Grouped by message. Open a group for its cells and its first error in full."),
    ...model.data.failures.map((each) => group(model, each)),
  );
}
