import { refuse } from "../internal/errors.ts";
import { positionAt } from "../internal/layout/position-at.ts";
import type { Shape } from "../internal/layout/shape.ts";
import { printCell } from "../out/print-cell.ts";

const MOST_LISTED = 10;

/** Unlike a cell in a print, a label is shown in full: 0.1 + 0.2 must not pass for 0.3. */
export function printLabel(label: unknown): string {
  return typeof label === "number" ? String(label) : printCell(label);
}

/** A name, and a label for each position. Labels match as `Map` keys do, and dates by their time. */
export class Axis {
  readonly labels: readonly unknown[];
  private readonly byValue = new Map<unknown, number>();
  private readonly byTime = new Map<unknown, number>();

  constructor(
    readonly name: string,
    labels: unknown,
  ) {
    if (typeof labels !== "object" || labels === null || !(Symbol.iterator in labels)) {
      refuse("labelled", `axis ${name}`, "a list of labels", labels);
    }
    this.labels = Object.freeze([...(labels as Iterable<unknown>)]);
    for (const [position, label] of this.labels.entries()) {
      const [positions, key] = this.lookUp(label);
      if (positions.has(key)) {
        throw new RangeError(`labelled: axis ${name} has the label ${printLabel(label)} twice`);
      }
      positions.set(key, position);
    }
  }

  positionOf(op: string, label: unknown): number {
    const [positions, key] = this.lookUp(label);
    const position = positions.get(key);
    if (position !== undefined) return position;
    throw new RangeError(
      `${op}: axis ${this.name} has no label ${printLabel(label)}; it has ${this}`,
    );
  }

  toString(): string {
    const listed = this.labels.slice(0, MOST_LISTED).map(printLabel);
    const more = this.labels.length - listed.length;
    return `[${listed.join(", ")}${more > 0 ? `, … ${more} more` : ""}]`;
  }

  private lookUp(label: unknown): [positions: Map<unknown, number>, key: unknown] {
    return label instanceof Date ? [this.byTime, label.getTime()] : [this.byValue, label];
  }
}

export function shapeOf(axes: readonly Axis[]): Shape {
  return axes.map(({ labels }) => labels.length);
}

/** Where the axis of this name stands. */
export function findAxis(op: string, axes: readonly Axis[], name: unknown): number {
  const found = axes.findIndex((axis) => axis.name === name);
  if (found >= 0) return found;
  const known = axes.map((axis) => axis.name).join(", ");
  throw new RangeError(`${op}: there is no axis ${printCell(name)}; the axes are [${known}]`);
}

/** For each axis, the position of the label that the record gives for it, if it gives one. */
export function positionsOf(
  op: string,
  axes: readonly Axis[],
  labels: unknown,
): (number | undefined)[] {
  if (typeof labels !== "object" || labels === null || Array.isArray(labels)) {
    refuse(op, "labels", "a record", labels);
  }
  const positions: (number | undefined)[] = axes.map(() => undefined);
  for (const [name, label] of Object.entries(labels)) {
    const found = findAxis(op, axes, name);
    positions[found] = axes[found]?.positionOf(op, label);
  }
  return positions;
}

/** The labels of the cell that is `index` places from the first, in row-major order. */
export function labelsAt(axes: readonly Axis[], index: number): [name: string, label: unknown][] {
  const position = positionAt(shapeOf(axes), index);
  return axes.map(({ name, labels }, axis) => [name, labels[position[axis] as number]]);
}
