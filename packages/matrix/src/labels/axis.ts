import { refuse } from "../internal/errors.ts";
import { positionAt } from "../internal/layout/position-at.ts";
import type { Shape } from "../internal/layout/shape.ts";
import { printCell } from "../out/print-cell.ts";
import { contentOf, printLabel } from "./content.ts";

const MOST_LISTED = 10;

/** V8 hashes a longer string by its length alone, so a `Map` compares it with all of that length. */
const LONGEST_HASHED = 16_383;

/** FNV-1a, over UTF-16 code units. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}

/** A name, and a label for each position. `labelled` says how labels match. */
export class Axis {
  readonly labels: readonly unknown[];
  private readonly byValue = new Map<unknown, number>();
  private readonly byTime = new Map<unknown, number>();
  /** The positions of long texts, by their hash. */
  private readonly byHash = new Map<number, Map<unknown, number>>();
  /** The positions of objects, by the hash of their content. It is made when first needed. */
  private byContent: Map<number, number[]> | undefined;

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
    const position = positions.get(key) ?? this.findByContent(op, label);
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
    if (label instanceof Date) return [this.byTime, label.getTime()];
    if (typeof label !== "string" || label.length <= LONGEST_HASHED) return [this.byValue, label];
    const hash = hashOf(label);
    const positions = this.byHash.get(hash) ?? new Map<unknown, number>();
    this.byHash.set(hash, positions);
    return [positions, label];
  }

  private findByContent(op: string, label: unknown): number | undefined {
    if (typeof label !== "object" || label === null) return undefined;
    const content = contentOf(label);
    const matches = (): number[] =>
      (this.byContent?.get(hashOf(content)) ?? []).filter(
        (position) => contentOf(this.labels[position]) === content,
      );
    let found = matches();
    if (found.length === 0) {
      // Either there is no index yet, or a label may have been changed in place since it was made.
      this.byContent = indexByContent(this.labels);
      found = matches();
    }
    if (found.length <= 1) return found[0];
    throw new RangeError(
      `${op}: axis ${this.name} has ${found.length} labels equal to ${printLabel(label)}; ` +
        "pass the very object that is meant, from axes",
    );
  }
}

function indexByContent(labels: readonly unknown[]): Map<number, number[]> {
  const index = new Map<number, number[]>();
  for (const [position, label] of labels.entries()) {
    if (typeof label !== "object") continue;
    const hash = hashOf(contentOf(label));
    const positions = index.get(hash) ?? [];
    positions.push(position);
    index.set(hash, positions);
  }
  return index;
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
