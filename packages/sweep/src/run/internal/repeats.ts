import type { Axes } from "./read-axes.ts";

interface AxisRepeats {
  readonly size: number;
  /** How far apart in the grid two neighbours on this axis are. */
  readonly stride: number;
  /** For the first of some equal labels, the positions of them all. The later ones have no entry. */
  readonly groups: ReadonlyMap<number, readonly number[]>;
}

function groupsOf(
  labels: readonly unknown[],
  keyOf: (label: unknown) => string,
): AxisRepeats["groups"] | undefined {
  const isObject = (label: unknown): boolean => Object(label) === label;
  if (labels.length < 2 || !labels.some(isObject)) return undefined;
  const byKey = new Map<string | number, number[]>();
  for (const [position, label] of labels.entries()) {
    const key = isObject(label) ? keyOf(label) : position;
    const group = byKey.get(key) ?? [];
    byKey.set(key, group);
    group.push(position);
  }
  if (byKey.size === labels.length) return undefined;
  return new Map([...byKey.values()].map((group) => [group[0] as number, group]));
}

/**
 * Finds the cells that share a key in the store, because their labels are distinct objects of equal
 * content. A store keeps one result for them all, so the first is computed and the rest repeat it.
 */
export class Repeats {
  readonly #axes: AxisRepeats[] = [];

  constructor(axes: Axes, keyOf: (label: unknown) => string) {
    let stride = 1;
    for (const [, labels] of axes.toReversed()) {
      const groups = groupsOf(labels, keyOf);
      if (groups) this.#axes.push({ size: labels.length, stride, groups });
      stride *= labels.length;
    }
  }

  get isEmpty(): boolean {
    return this.#axes.length === 0;
  }

  /** Whether the cell at this index repeats an earlier one. */
  has(index: number): boolean {
    return this.#axes.some((axis) => !axis.groups.has(positionOn(axis, index)));
  }

  /** The indices of the cells that repeat this one. */
  of(index: number): number[] {
    let indices = [index];
    for (const axis of this.#axes) {
      const first = positionOn(axis, index);
      const group = axis.groups.get(first) ?? [];
      indices = indices.flatMap((each) => group.map((at) => each + (at - first) * axis.stride));
    }
    return indices.slice(1);
  }
}

function positionOn({ size, stride }: AxisRepeats, index: number): number {
  return Math.floor(index / stride) % size;
}
