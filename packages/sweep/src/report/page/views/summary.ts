import { h, note } from "../dom.ts";
import { count, plural } from "../format.ts";
import type { Model } from "../model/model.ts";

function figure(n: number, name: string): HTMLElement {
  return h("li", {}, h("b", {}, count(n)), ` ${name}`);
}

export function summary({ data, axes, errors }: Model): HTMLElement {
  const { title, size, counts, fieldsLeftOut } = data;
  const shape = axes.map((axis) => `${axis.name} (${count(axis.length)})`).join(" × ");
  const failed = figure(errors.size, "failed");
  if (errors.size > 0) failed.append(h("a", { href: "#failures", ariaLabel: "Go to failures" }));
  failed.classList.toggle("failed", errors.size > 0);
  const figures = counts
    ? [figure(counts.computed, "computed"), figure(counts.cached, "cached"), failed]
    : [];
  return h(
    "header",
    {},
    h(
      "div",
      {},
      h("h1", {}, title),
      note(shape || "No axes"),
      fieldsLeftOut > 0 && note(`Left out for size: ${plural(fieldsLeftOut, "more field")}.`),
    ),
    h("ul", { id: "counts" }, figure(size, size === 1 ? "cell" : "cells"), ...figures),
  );
}
