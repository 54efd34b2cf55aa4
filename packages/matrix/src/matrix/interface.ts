import type { Position } from "../cell/position.ts";
import type { Shape } from "../internal/layout/shape.ts";
import type { NestedCells } from "../out/to-nested.ts";
import type { IndexItem } from "../select/select.ts";

/** An N-dimensional view of someone's storage, indexed as in NumPy. */
export interface Matrix<T = number> extends Iterable<T> {
  /** The size of each axis. */
  readonly shape: Shape;

  /**
   * Reads one cell.
   *
   * It takes one position for each axis, in any grouping. Negative ones count from the end.
   *
   * @example
   * fromFunction([2, 3, 4], (a, b, c) => `${a}${b}${c}`).get([1, 2], -1); // => "123"
   */
  get(...position: Position[]): T;

  /**
   * Writes one cell, in the storage that this matrix views.
   *
   * The last argument is the value, even when it is an array; the others are as for `get`. A typed
   * array converts the value as it always does.
   *
   * @example
   * const m = matrix([1, 2, 3, 4], [2, 2]);
   * m.set([1, 0], 9);
   * m.toFlat(); // => [1, 2, 9, 4]
   */
  set(...positionAndValue: [...position: Position[], value: T]): void;

  /**
   * Views part of this matrix, with no copy.
   *
   * An integer removes its axis, a span keeps it, and axes past the last item stay whole. The
   * result is always a matrix, with no axes if need be.
   *
   * @example
   * matrix([1, 2, 3, 4, 5, 6], [2, 3]).select(span(), -1).toFlat(); // => [3, 6]
   */
  select(...index: IndexItem[]): Matrix<T>;

  /**
   * Copies the cells into new, writable storage, in row-major order.
   *
   * A typed array keeps its kind. Cells that are objects are shared, not cloned.
   *
   * @example
   * const m = matrix([1, 2]);
   * m.copy().set(0, 9);
   * m.get(0); // => 1
   */
  copy(): Matrix<T>;

  /**
   * Lists the cells in a new plain array, in row-major order.
   *
   * @example
   * matrix(Uint8Array.of(1, 2, 3, 4), [2, 2]).toFlat(); // => [1, 2, 3, 4]
   */
  toFlat(): T[];

  /**
   * Lists the cells in new plain arrays, one level for each axis. With no axes, gives the cell.
   *
   * @example
   * matrix([1, 2, 3, 4], [2, 2]).toNested(); // => [[1, 2], [3, 4]]
   */
  toNested(): NestedCells<T>;

  /**
   * Yields each cell with its position, lazily and in row-major order. Every position is a new array.
   *
   * @example
   * [...matrix(["a", "b"], [2, 1]).entries()]; // => [[[0, 0], "a"], [[1, 0], "b"]]
   */
  entries(): IterableIterator<[position: number[], value: T]>;

  /**
   * Yields the cells, not the rows, lazily and in row-major order.
   *
   * @example
   * [...matrix([1, 2, 3, 4], [2, 2])]; // => [1, 2, 3, 4]
   */
  [Symbol.iterator](): IterableIterator<T>;
}
