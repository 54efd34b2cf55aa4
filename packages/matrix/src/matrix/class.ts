// biome-ignore-all lint/complexity/noArguments: see the note above `get`
import { Locator } from "../cell/locator.ts";
import { refuseSet, setAny } from "../cell/set.ts";
import { type Locate, shortcutFor } from "../cell/shortcuts.ts";
import type { Shape } from "../internal/layout/shape.ts";
import type { Driver } from "../internal/storage/storage.ts";
import type { View } from "../internal/view.ts";
import { copy } from "../make/copy.ts";
import { entries, values } from "../out/iterate.ts";
import { toFlat } from "../out/to-flat.ts";
import { type NestedCells, toNested } from "../out/to-nested.ts";
import { select } from "../select/select.ts";
import { VIEW } from "./brand.ts";
import type { Matrix } from "./interface.ts";

/** Each method hands the view to a function of its own file, and wraps any view that comes back. */
class BaseMatrix<T> implements Matrix<T> {
  readonly shape: Shape;
  private readonly view: View<T>;
  private readonly data: unknown;
  private readonly locator: Locator;
  declare private readonly locate: Locate;
  declare private readonly read: Driver<T>["read"];
  declare private readonly write: Driver<T>["write"];

  constructor(view: View<T>) {
    this.shape = Object.freeze(view.layout.shape.slice());
    this.view = view;
    this.data = view.storage.data;
    this.locator = new Locator(view.layout);
  }

  get [VIEW](): View<T> {
    return this.view;
  }

  // In `get` and `set`, `this` is read before any branch, past which the engine forgets its class,
  // and `arguments` stands in for a rest parameter, which would be an array made on every call.
  get(a?: unknown, b?: unknown, c?: unknown, d?: unknown): T {
    const { locator, data, locate, read } = this;
    const count = arguments.length;
    if (count > 4) return read(data, locator.search("get", count, ...arguments));
    return read(data, locate(locator, "get", count, a, b, c, d));
  }

  set(...positionAndValue: unknown[]): void;
  set(a?: unknown, b?: unknown, c?: unknown, d?: unknown, e?: unknown): void {
    const { locator, data, locate, write } = this;
    const count = arguments.length - 1;
    if (count < 1 || count > 4) setAny(this.view, ...arguments);
    else {
      const value = count === 1 ? b : count === 2 ? c : count === 3 ? d : e;
      write(data, locate(locator, "set", count, a, b, c, d), value as T);
    }
  }

  select(...index: unknown[]): Matrix<T> {
    return toMatrix(select(this.view, index));
  }

  copy(): Matrix<T> {
    return toMatrix(copy("copy", this.view));
  }

  toFlat(): T[] {
    return toFlat("toFlat", this.view);
  }

  toNested(): NestedCells<T> {
    return toNested(this.view);
  }

  entries(): IterableIterator<[number[], T]> {
    return entries(this.view);
  }

  [Symbol.iterator](): IterableIterator<T> {
    return values(this.view);
  }
}

const classes = /* @__PURE__ */ new WeakMap<Driver<unknown>, (typeof BaseMatrix)[]>();

function subclass({ storage: { driver }, layout, writable }: View<unknown>): typeof BaseMatrix {
  class Matrix<T> extends BaseMatrix<T> {}
  Object.defineProperties(Matrix.prototype, {
    locate: { value: shortcutFor(layout.shape.length) },
    read: { value: driver.read },
    write: { value: writable ? driver.write : refuseSet },
  });
  return Matrix;
}

/**
 * Wraps a view, in a class shared only by views alike in driver, number of axes and writability.
 * The class tells the engine which `locate`, `read` and `write` to inline at a user's call, whatever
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
