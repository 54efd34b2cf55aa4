import { warnOfOptions } from "@millrace/internal/warnings";
import type { Reduction } from "../compute/reduce.ts";
import { refuse } from "../internal/errors.ts";
import { matrix } from "../make/matrix.ts";
import type { Matrix } from "../matrix/interface.ts";
import { span } from "../select/span.ts";
import { type Axis, labelsAt, positionsOf, shapeOf } from "./axis.ts";
import { groupCells } from "./group.ts";
import { reducePresent } from "./reduce.ts";

type Labels = Record<string, unknown>;

/** What stands behind the `Labelled` interface, which has the exact types and the comments. */
export class LabelledMatrix<T> {
  readonly axes: Readonly<Record<string, readonly unknown[]>>;
  readonly #list: readonly Axis[];

  constructor(
    readonly matrix: Matrix<T>,
    list: readonly Axis[],
  ) {
    this.#list = list;
    this.axes = Object.freeze(Object.fromEntries(list.map(({ name, labels }) => [name, labels])));
  }

  get(labels: Labels): T {
    warnOfOptions("get", arguments[1]);
    return this.matrix.get(this.#locate("get", labels));
  }

  set(labels: Labels, value: T): void {
    warnOfOptions("set", arguments[2]);
    this.matrix.set(this.#locate("set", labels), value);
  }

  select(labels: Labels): LabelledMatrix<T> {
    warnOfOptions("select", arguments[1]);
    const positions = positionsOf("select", this.#list, labels);
    return new LabelledMatrix(
      this.matrix.select(...positions.map((position) => position ?? span())),
      this.#list.filter((_, axis) => positions[axis] === undefined),
    );
  }

  map<U>(fn: (value: T) => U): LabelledMatrix<U> {
    warnOfOptions("map", arguments[1]);
    return new LabelledMatrix(this.matrix.map(fn), this.#list);
  }

  sum(...names: string[]): number | LabelledMatrix<number> {
    return this.#reduce("sum", names);
  }

  mean(...names: string[]): number | LabelledMatrix<number> {
    return this.#reduce("mean", names);
  }

  min(...names: string[]): number | LabelledMatrix<number> {
    return this.#reduce("min", names);
  }

  max(...names: string[]): number | LabelledMatrix<number> {
    return this.#reduce("max", names);
  }

  argmin(...names: string[]): number | LabelledMatrix<number> {
    return this.#reduce("argmin", names);
  }

  argmax(...names: string[]): number | LabelledMatrix<number> {
    return this.#reduce("argmax", names);
  }

  argminLabels(...names: string[]): Labels | LabelledMatrix<Labels | undefined> {
    return this.#labelsOf("argmin", names);
  }

  argmaxLabels(...names: string[]): Labels | LabelledMatrix<Labels | undefined> {
    return this.#labelsOf("argmax", names);
  }

  toRows(key: unknown = "value"): Labels[] {
    warnOfOptions("toRows", arguments[1]);
    if (typeof key !== "string") refuse("toRows", "key", "text", key);
    if (Object.hasOwn(this.axes, key)) {
      throw new RangeError(`toRows: an axis is named ${key}; pass another key for the cells`);
    }
    return this.matrix
      .toFlat()
      .map((cell, index) => Object.fromEntries([...labelsAt(this.#list, index), [key, cell]]));
  }

  toJSON(): object {
    return { axes: this.axes, ...this.matrix.toJSON() };
  }

  toString(): string {
    warnOfOptions("toString", arguments[0]);
    return [...this.#list.map((axis) => `${axis.name}: ${axis}`), this.matrix].join("\n");
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }

  #locate(op: string, labels: Labels): number[] {
    const positions = positionsOf(op, this.#list, labels);
    const lacking = this.#list[positions.indexOf(undefined)];
    if (lacking) {
      throw new TypeError(`${op}: axis ${lacking.name} needs a label; for many cells, use select`);
    }
    return positions as number[];
  }

  #labelsOf(
    reduction: Reduction,
    names: readonly string[],
  ): Labels | LabelledMatrix<Labels | undefined> {
    const op = `${reduction}Labels`;
    const { kept, reduced, groups } = groupCells(op, this.matrix, this.#list, names);
    const found = groups.map((cells) => {
      const index = reducePresent(reduction, cells);
      return Number.isNaN(index) ? undefined : Object.fromEntries(labelsAt(reduced, index));
    });
    if (names.length > 0) return new LabelledMatrix(matrix(found, shapeOf(kept)), kept);
    if (!found[0]) throw new RangeError(`${op}: no cell holds a number`);
    return found[0];
  }

  #reduce(op: Reduction, names: readonly string[]): number | LabelledMatrix<number> {
    const { kept, groups } = groupCells(op, this.matrix, this.#list, names);
    const results = Float64Array.from(groups, (cells) => reducePresent(op, cells));
    const reduced = matrix(results, shapeOf(kept));
    return names.length === 0 ? reduced.get() : new LabelledMatrix(reduced, kept);
  }
}
