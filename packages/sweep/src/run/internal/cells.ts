import { decodeValue } from "@millrace/task";
import { encodeFor } from "@millrace/task/extend";
import type { Axes } from "./read-axes.ts";

export type Cell = Record<string, unknown>;
export type CellFunction = (cell: Cell) => unknown;

/** The encoding of a mutable label, taken when the sweep starts. */
class Snapshot {
  constructor(readonly text: string) {}
}

function snapshot(name: string, label: unknown, position: number): unknown {
  const canChange = Object(label) === label;
  if (!canChange && typeof label !== "symbol") return label;
  return new Snapshot(encodeFor("sweep", `axes.${name}[${position}]`, label));
}

/** Makes the record of any cell from its index in the grid, so that no record has to be kept. */
export class Cells {
  readonly #fastestFirst: Axes;
  readonly #blank: Cell;

  /**
   * With `copiesLabels`, a label that cannot be stored or sent is refused now, and every record gets
   * its own copies. Otherwise a call that changed a label would put wrong results in the store.
   */
  constructor(axes: Axes, copiesLabels = false) {
    const own: Axes = copiesLabels
      ? axes.map(([name, labels]) => [name, labels.map((label, i) => snapshot(name, label, i))])
      : axes;
    this.#fastestFirst = own.toReversed();
    // Its keys are own properties from the start, so an axis named "__proto__" works like any other.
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
