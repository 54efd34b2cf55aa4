import type { Reduction } from "../compute/reduce.ts";
import { refuse } from "../internal/errors.ts";
import { cellCount } from "../internal/layout/shape.ts";
import { matrix } from "../make/matrix.ts";
import type { Matrix } from "../matrix/interface.ts";
import { span } from "../select/span.ts";
import { type Axis, findAxis, labelsAt, positionsOf } from "./axis.ts";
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
    return this.matrix.get(this.#locate("get", labels));
  }

  set(labels: Labels, value: T): void {
    this.matrix.set(this.#locate("set", labels), value);
  }

  select(labels: Labels): LabelledMatrix<T> {
    const positions = positionsOf("select", this.#list, labels);
    return new LabelledMatrix(
      this.matrix.select(...positions.map((position) => position ?? span())),
      this.#list.filter((_, axis) => positions[axis] === undefined),
    );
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

  argminLabels(): Labels {
    return this.#labelsOf("argmin");
  }

  argmaxLabels(): Labels {
    return this.#labelsOf("argmax");
  }

  toRows(key: unknown = "value"): Labels[] {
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
    return [...this.#list.map((axis) => `${axis.name}: ${axis}`), this.matrix].join("\n");
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }

  #locate(op: string, labels: Labels): number[] {
    const positions = positionsOf(op, this.#list, labels);
    const lacking = this.#list[positions.indexOf(undefined)];
    if (lacking)
      throw new TypeError(`${op}: axis ${lacking.name} needs a label; for many cells, use select`);
    return positions as number[];
  }

  #labelsOf(op: Reduction): Labels {
    const index = reducePresent(op, this.matrix.toFlat());
    if (Number.isNaN(index)) throw new RangeError(`${op}Labels: no cell holds a number`);
    return Object.fromEntries(labelsAt(this.#list, index));
  }

  #reduce(op: Reduction, names: readonly string[]): number | LabelledMatrix<number> {
    if (names.length === 0) return reducePresent(op, this.matrix.toFlat());
    const { shape } = this.matrix;
    const reduced = [...new Set(names.map((name) => findAxis(op, this.#list, name)))];
    const kept = [...shape.keys()].filter((axis) => !reduced.includes(axis));
    const sizes = (axes: number[]): number[] => axes.map((axis) => shape[axis] as number);

    // With the reduced axes last, each result's cells lie side by side.
    const cells = this.matrix.transpose([...kept, ...reduced]).toFlat();
    const each = cellCount(sizes(reduced));
    const results = Float64Array.from({ length: cellCount(sizes(kept)) }, (_, i) =>
      reducePresent(op, cells.slice(i * each, (i + 1) * each)),
    );
    return new LabelledMatrix(
      matrix(results, sizes(kept)),
      this.#list.filter((_, axis) => kept.includes(axis)),
    );
  }
}
