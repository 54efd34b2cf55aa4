import { decodeValue } from "@millrace/task";
import { encodeFor } from "@millrace/task/extend";
import type { Axes } from "./read-axes.ts";

export type Cell = Record<string, unknown>;
export type CellFunction = (cell: Cell) => unknown;

/** A label that could be changed, as it stood at the start. */
class Snapshot {
  constructor(readonly text: string) {}
}

function snapshot(name: string, label: unknown, position: number): unknown {
  const canChange = Object(label) === label;
  if (!canChange && typeof label !== "symbol") return label;
  return new Snapshot(encodeFor("sweep", `axes.${name}[${position}]`, label));
}

/** Makes the record of any cell from its place in the grid, so that none need be kept. */
export class Cells {
  readonly #fastestFirst: Axes;
  readonly #blank: Cell;

  /**
   * With `copiesLabels`, a label that cannot be stored or sent is refused now, and every record has
   * its own copy of the rest. A call that changed a shared one would put wrong results in the store.
   */
  constructor(axes: Axes, copiesLabels = false) {
    const own: Axes = copiesLabels
      ? axes.map(([name, labels]) => [name, labels.map((label, i) => snapshot(name, label, i))])
      : axes;
    this.#fastestFirst = own.toReversed();
    // Its keys are own properties from the start, so that assigning to "__proto__" is ordinary.
    this.#blank = Object.fromEntries(axes.map(([name]) => [name, undefined]));
  }

  at(index: number): Cell {
    const cell = { ...this.#blank };
    let rest = index;
    for (const [name, labels] of this.#fastestFirst) {
      const position = rest % labels.length;
      rest = (rest - position) / labels.length;
      const label = labels[position];
      cell[name] = label instanceof Snapshot ? decodeValue(label.text) : label;
    }
    return cell;
  }
}
