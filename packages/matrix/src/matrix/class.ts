import { warnOfOptions } from "@millrace/internal/warnings";
import { accessFor } from "../cell/access.ts";
import { Locator } from "../cell/locator.ts";
import { arithmetic } from "../compute/arithmetic.ts";
import { map } from "../compute/map.ts";
import { type Reduction, reduceAll, reduceAlong } from "../compute/reduce.ts";
import { zipWith } from "../compute/zip-with.ts";
import type { Shape } from "../internal/layout/shape.ts";
import type { Driver } from "../internal/storage/storage.ts";
import { readOnlyError, type View } from "../internal/view.ts";
import { copy } from "../make/copy.ts";
import { entries, values } from "../out/iterate.ts";
import { print } from "../out/print.ts";
import { toFlat } from "../out/to-flat.ts";
import { type MatrixJson, toJson } from "../out/to-json.ts";
import { type NestedCells, toNested } from "../out/to-nested.ts";
import { type StridedData, toStrided } from "../out/to-strided.ts";
import { assign } from "../select/assign.ts";
import { select } from "../select/select.ts";
import { along } from "../views/along.ts";
import { broadcastTo } from "../views/broadcast-to.ts";
import { reshape } from "../views/reshape.ts";
import { squeeze } from "../views/squeeze.ts";
import { transpose } from "../views/transpose.ts";
import { VIEW } from "./brand.ts";
import type { Matrix } from "./interface.ts";

/** Each method hands the view to a function of its own file, and wraps any view that comes back. */
class BaseMatrix<T> implements Matrix<T> {
  readonly shape: Shape;
  readonly locator: Locator;
  private readonly view: View<T>;
  declare readonly get: Matrix<T>["get"];
  declare readonly set: Matrix<T>["set"];

  constructor(view: View<T>) {
    this.shape = Object.freeze(view.layout.shape.slice());
    this.view = view;
    this.locator = new Locator(view);
  }

  get [VIEW](): View<T> {
    return this.view;
  }

  select(...index: unknown[]): Matrix<T> {
    return toMatrix(select(this.view, index));
  }

  assign(index: unknown, value: unknown): void {
    warnOfOptions("assign", arguments[2]);
    assign(this.view, index, value);
  }

  transpose(axes?: unknown): Matrix<T> {
    warnOfOptions("transpose", arguments[1]);
    return toMatrix(transpose(this.view, axes));
  }

  reshape(shape: unknown): Matrix<T> {
    warnOfOptions("reshape", arguments[1]);
    return toMatrix(reshape(this.view, shape));
  }

  squeeze(axis?: unknown): Matrix<T> {
    warnOfOptions("squeeze", arguments[1]);
    return toMatrix(squeeze(this.view, axis));
  }

  broadcastTo(shape: unknown): Matrix<T> {
    warnOfOptions("broadcastTo", arguments[1]);
    return toMatrix(broadcastTo(this.view, shape));
  }

  along(axis: unknown): IterableIterator<Matrix<T>> {
    warnOfOptions("along", arguments[1]);
    return along(this.view, axis, toMatrix);
  }

  map<U>(fn: (value: T) => U): Matrix<U> {
    warnOfOptions("map", arguments[1]);
    return toMatrix(map(this.view, fn));
  }

  zipWith<U, R>(other: unknown, fn: (value: T, other: U) => R): Matrix<R> {
    warnOfOptions("zipWith", arguments[2]);
    return toMatrix(zipWith(this.view, other, fn));
  }

  add(other: unknown): Matrix<number> {
    warnOfOptions("add", arguments[1]);
    return toMatrix(arithmetic("add", this.view, other));
  }

  sub(other: unknown): Matrix<number> {
    warnOfOptions("sub", arguments[1]);
    return toMatrix(arithmetic("sub", this.view, other));
  }

  mul(other: unknown): Matrix<number> {
    warnOfOptions("mul", arguments[1]);
    return toMatrix(arithmetic("mul", this.view, other));
  }

  div(other: unknown): Matrix<number> {
    warnOfOptions("div", arguments[1]);
    return toMatrix(arithmetic("div", this.view, other));
  }

  sum(axis?: number): Reduced {
    warnOfOptions("sum", arguments[1]);
    return reduce("sum", this.view, axis);
  }

  mean(axis?: number): Reduced {
    warnOfOptions("mean", arguments[1]);
    return reduce("mean", this.view, axis);
  }

  min(axis?: number): Reduced {
    warnOfOptions("min", arguments[1]);
    return reduce("min", this.view, axis);
  }

  max(axis?: number): Reduced {
    warnOfOptions("max", arguments[1]);
    return reduce("max", this.view, axis);
  }

  argmin(axis?: number): Reduced {
    warnOfOptions("argmin", arguments[1]);
    return reduce("argmin", this.view, axis);
  }

  argmax(axis?: number): Reduced {
    warnOfOptions("argmax", arguments[1]);
    return reduce("argmax", this.view, axis);
  }

  copy(): Matrix<T> {
    warnOfOptions("copy", arguments[0]);
    return toMatrix(copy("copy", this.view));
  }

  toFlat(): T[] {
    warnOfOptions("toFlat", arguments[0]);
    return toFlat("toFlat", this.view);
  }

  toNested(): NestedCells<T> {
    warnOfOptions("toNested", arguments[0]);
    return toNested(this.view);
  }

  toStrided(): StridedData<T> {
    warnOfOptions("toStrided", arguments[0]);
    return toStrided(this.view);
  }

  toJSON(): MatrixJson<T> {
    return toJson(this.view);
  }

  toString(): string {
    warnOfOptions("toString", arguments[0]);
    return print(this.view);
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return print(this.view);
  }

  entries(): IterableIterator<[number[], T]> {
    warnOfOptions("entries", arguments[0]);
    return entries(this.view);
  }

  [Symbol.iterator](): IterableIterator<T> {
    return values(this.view);
  }
}

/** Stands for both overloads of a reduction, which the interface tells apart. */
type Reduced = number & Matrix<number>;

function reduce(op: Reduction, view: View<unknown>, axis: number | undefined): Reduced {
  return (
    axis === undefined ? reduceAll(op, view) : toMatrix(reduceAlong(op, view, axis))
  ) as Reduced;
}

const classes = /* @__PURE__ */ new WeakMap<Driver<unknown>, (typeof BaseMatrix)[]>();

/** What a read-only matrix has in place of its driver's `write`. */
function refuseSet(): never {
  throw readOnlyError("set");
}

function subclass({ storage: { driver }, layout, writable }: View<unknown>): typeof BaseMatrix {
  class Matrix<T> extends BaseMatrix<T> {}
  const { get, set } = accessFor(layout.shape.length);
  Object.defineProperties(Matrix.prototype, {
    get: { value: get, writable: true, configurable: true },
    set: { value: set, writable: true, configurable: true },
    read: { value: driver.read },
    write: { value: writable ? driver.write : refuseSet },
  });
  return Matrix;
}

/**
 * Wraps a view, in a class shared only by views alike in driver, number of axes and writability.
 * The class tells the engine which `get`, `set`, `read` and `write` to inline at a user's call, whatever
 * other matrices the program has used.
 */
export function toMatrix<T>(view: View<T>): Matrix<T> {
  const { driver } = view.storage;
  const known = classes.get(driver) ?? [];
  if (known.length === 0) classes.set(driver, known);
  const variant = 2 * view.layout.shape.length + Number(view.writable);
  known[variant] ??= subclass(view);
  return new known[variant](view);
}
