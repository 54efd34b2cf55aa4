import { types } from "node:util";
import type { AxisData } from "./data.ts";
import { print, shorten } from "./print.ts";

export type Axes = readonly (readonly [name: string, labels: readonly unknown[]])[];

const LONGEST_LABEL = 500;

const isFiniteNumber = (label: unknown): label is number => Number.isFinite(label);
const isValidDate = (label: unknown): label is Date =>
  types.isDate(label) && !Number.isNaN(label.getTime());

export function describeAxis(name: string, labels: readonly unknown[]): AxisData {
  if (labels.every(isFiniteNumber)) return { name, kind: "number", labels };
  if (labels.every(isValidDate)) return { name, kind: "date", labels: labels.map(Number) };
  // Among other kinds of label, text keeps its quotes: "1" must not pass for 1.
  const bare = labels.every((label) => typeof label === "string");
  const texts = labels.map((label) => {
    if (typeof label === "function" && label.name) return String(label.name);
    return bare && label !== "" ? String(label) : print(label);
  });
  return { name, kind: "text", labels: texts.map((text) => shorten(text, LONGEST_LABEL)) };
}

/** Gives a function from a cell's labels to its index, which is `NaN` if there is no such cell. */
export function cellFinder(axes: Axes): (cell: Record<string, unknown>) => number {
  const finders = axes.map(([name, labels]) => {
    const byValue = new Map(labels.map((label, position) => [label, position]));
    const byTime = new Map(
      labels.flatMap((label, position) => (types.isDate(label) ? [[+label, position]] : [])),
    );
    return (outer: number, cell: Record<string, unknown>): number => {
      const label = cell[name];
      const position = types.isDate(label) ? byTime.get(+label) : byValue.get(label);
      return outer * labels.length + (position ?? Number.NaN);
    };
  });
  return (cell) => finders.reduce((outer, find) => find(outer, cell), 0);
}
