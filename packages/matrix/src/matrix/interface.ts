import type { Position } from "../cell/position.ts";
import type { Numeric } from "../compute/internal/numeric.ts";
import type { Shape } from "../internal/layout/shape.ts";
import type { MatrixJson } from "../out/to-json.ts";
import type { NestedCells } from "../out/to-nested.ts";
import type { StridedData } from "../out/to-strided.ts";
import type { Span } from "../select/span.ts";

// An index may hold a matrix, and a matrix takes an index, so the two types share this file.

type Positions =
  readonly (number | bigint | Positions)[] | (ArrayLike<number | bigint> & ArrayBufferView);

type Mask = readonly (boolean | Mask)[];

/**
 * One item of an index, as `select` and `assign` take it: an integer, a span, `ellipsis`, `newAxis`,
 * text in NumPy's syntax, or an array or a matrix of integers or of booleans.
 */
export type IndexItem =
  number | Span | string | Positions | Mask | Matrix<number | bigint> | Matrix<boolean>;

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
   * array converts the value as it always does, but text or an object that is no number is refused.
   *
   * @example
   * const m = matrix([1, 2, 3, 4], [2, 2]);
   * m.set([1, 0], 9);
   * m.toFlat(); // => [1, 2, 9, 4]
   */
  set(...positionAndValue: [...position: Position[], value: T]): void;

  /**
   * Picks many cells, as NumPy's square brackets do.
   *
   * An integer removes its axis, a span keeps it, and axes past the last item stay whole. Those,
   * `ellipsis`, `newAxis` and text without lists give a view. Lists of integers or booleans give a
   * copy. The result is always a matrix, with no axes if need be.
   *
   * @example
   * const m = matrix([1, 2, 3, 4, 5, 6], [2, 3]);
   * m.select(span(), -1).toFlat(); // => [3, 6]
   * m.select("1, ::-1").toFlat(); // => [6, 5, 4]
   * m.select(m.map((x) => x > 4)).toFlat(); // => [5, 6]
   */
  select(...index: IndexItem[]): Matrix<T>;

  /**
   * Writes to the cells that `select(...index)` would pick. If it throws, nothing has changed.
   *
   * A matrix is broadcast over them, as if it had been copied first. Any other value, an array
   * included, goes whole into each cell, and is refused by storage that holds only numbers. A lone
   * item that is not an array needs no brackets.
   *
   * @example
   * const m = matrix([1, 2, 3, 4], [2, 2]);
   * m.assign([span(), 0], 0);
   * m.assign("1", matrix([8, 9]));
   * m.toNested(); // => [[0, 2], [8, 9]]
   */
  assign(
    index: readonly IndexItem[] | Exclude<IndexItem, readonly unknown[]>,
    value: T | Matrix<T>,
  ): void;

  /**
   * Views the axes in another order: reversed, unless `axes` lists the old axis for each new one.
   *
   * @example
   * matrix([1, 2, 3, 4], [2, 2]).transpose().toNested(); // => [[1, 3], [2, 4]]
   */
  transpose(axes?: readonly number[]): Matrix<T>;

  /**
   * The same cells, in row-major order, in another shape. One size may be -1, to be worked out.
   *
   * As in NumPy, it is a view if strides can describe it, and otherwise a copy.
   *
   * @example
   * matrix([1, 2, 3, 4]).reshape([2, -1]).toNested(); // => [[1, 2], [3, 4]]
   */
  reshape(shape: Shape): Matrix<T>;

  /**
   * Views it without its axes of size 1, or without just the one given.
   *
   * @example
   * zeros([1, 3, 1]).squeeze().shape; // => [3]
   */
  squeeze(axis?: number): Matrix<T>;

  /**
   * A read-only view that repeats the cells along new leading axes, and along axes of size 1.
   *
   * @example
   * matrix([1, 2]).broadcastTo([2, 2]).toNested(); // => [[1, 2], [1, 2]]
   */
  broadcastTo(shape: Shape): Matrix<T>;

  /**
   * Yields the view at each position along an axis: the rows for axis 0, and the columns for 1.
   *
   * @example
   * [...matrix([1, 2, 3, 4], [2, 2]).along(1)].map((column) => column.sum()); // => [4, 6]
   */
  along(axis: number): IterableIterator<Matrix<T>>;

  /**
   * A new matrix of what `fn` returns for each cell, kept in a plain array so that nothing wraps.
   *
   * `fn` gets the cell alone, in row-major order. For positions too, see `entries`.
   *
   * @example
   * matrix(Uint8Array.of(200)).map((x) => 2 * x).toFlat(); // => [400]
   */
  map<U>(fn: (value: T) => U): Matrix<U>;

  /**
   * Like `map`, over two matrices broadcast together. Any other value counts as a single cell.
   *
   * @example
   * matrix([1, 5]).zipWith(matrix([3, 4]), Math.max).toFlat(); // => [3, 5]
   */
  zipWith<U, R>(other: Matrix<U>, fn: (value: T, other: U) => R): Matrix<R>;
  /** Combines each cell with one value. */
  zipWith<U, R>(other: U, fn: (value: T, other: U) => R): Matrix<R>;

  /**
   * Adds a number, or a matrix broadcast against this one, cell by cell. The result is float64.
   *
   * @example
   * matrix([1, 2, 3, 4], [2, 2]).add(matrix([10, 20])).toFlat(); // => [11, 22, 13, 24]
   */
  add(this: Matrix<Numeric>, other: Numeric | Matrix<Numeric>): Matrix<number>;

  /**
   * Subtracts, in the same way as `add`.
   *
   * @example
   * matrix(Uint8Array.of(1)).sub(2).toFlat(); // => [-1]
   */
  sub(this: Matrix<Numeric>, other: Numeric | Matrix<Numeric>): Matrix<number>;

  /**
   * Multiplies cell by cell, in the same way as `add`. It is not the matrix product.
   *
   * @example
   * matrix([1, 2]).mul(matrix([3, 4])).toFlat(); // => [3, 8]
   */
  mul(this: Matrix<Numeric>, other: Numeric | Matrix<Numeric>): Matrix<number>;

  /**
   * Divides, in the same way as `add`.
   *
   * @example
   * matrix([1, 2]).div(2).toFlat(); // => [0.5, 1]
   */
  div(this: Matrix<Numeric>, other: Numeric | Matrix<Numeric>): Matrix<number>;

  /**
   * The sum of all the cells, or a matrix of the sums along an axis. It is 0 for none.
   *
   * @example
   * matrix([1, 2, 3, 4], [2, 2]).sum(); // => 10
   * matrix([1, 2, 3, 4], [2, 2]).sum(0).toFlat(); // => [4, 6]
   */
  sum(this: Matrix<Numeric>): number;
  /** The sums along one axis, which the result does not have. */
  sum(this: Matrix<Numeric>, axis: number): Matrix<number>;

  /**
   * The mean of all the cells, or a matrix of the means along an axis. It is `NaN` for none.
   *
   * @example
   * matrix([1, 2, 3, 4], [2, 2]).mean(); // => 2.5
   * matrix([1, 2, 3, 4], [2, 2]).mean(0).toFlat(); // => [2, 3]
   */
  mean(this: Matrix<Numeric>): number;
  /** The means along one axis, which the result does not have. */
  mean(this: Matrix<Numeric>, axis: number): Matrix<number>;

  /**
   * The least cell, or the least along an axis. Any `NaN` gives `NaN`, and no cells throw.
   *
   * @example
   * matrix([1, 2, 3, 4], [2, 2]).min(); // => 1
   * matrix([1, 2, 3, 4], [2, 2]).min(0).toFlat(); // => [1, 2]
   */
  min(this: Matrix<Numeric>): number;
  /** The least cells along one axis, which the result does not have. */
  min(this: Matrix<Numeric>, axis: number): Matrix<number>;

  /**
   * The greatest cell, or the greatest along an axis. Any `NaN` gives `NaN`, and no cells throw.
   *
   * @example
   * matrix([1, 2, 3, 4], [2, 2]).max(); // => 4
   * matrix([1, 2, 3, 4], [2, 2]).max(0).toFlat(); // => [3, 4]
   */
  max(this: Matrix<Numeric>): number;
  /** The greatest cells along one axis, which the result does not have. */
  max(this: Matrix<Numeric>, axis: number): Matrix<number>;

  /**
   * Where the first least cell, or the first `NaN`, is: in row-major order, or along an axis.
   *
   * @example
   * matrix([1, 2, 3, 4], [2, 2]).argmin(); // => 0
   * matrix([1, 2, 3, 4], [2, 2]).argmin(0).toFlat(); // => [0, 0]
   */
  argmin(this: Matrix<Numeric>): number;
  /** The positions of the first least cells along one axis, which the result does not have. */
  argmin(this: Matrix<Numeric>, axis: number): Matrix<number>;

  /**
   * Where the first greatest cell, or the first `NaN`, is: in row-major order, or along an axis.
   *
   * @example
   * matrix([1, 2, 3, 4], [2, 2]).argmax(); // => 3
   * matrix([1, 2, 3, 4], [2, 2]).argmax(0).toFlat(); // => [1, 1]
   */
  argmax(this: Matrix<Numeric>): number;
  /** The positions of the first greatest cells along one axis, which the result does not have. */
  argmax(this: Matrix<Numeric>, axis: number): Matrix<number>;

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
   * The storage and where the cells lie in it, for `ndarray` and other strided libraries.
   *
   * `data` is the very array that this matrix views. Where there is none, as with nested arrays, it
   * is a copy.
   *
   * @example
   * matrix([1, 2, 3, 4], [2, 2]).transpose().toStrided();
   * // => { data: [1, 2, 3, 4], shape: [2, 2], stride: [1, 2], offset: 0 }
   */
  toStrided(): StridedData<T>;

  /**
   * The shape and the cells in row-major order, which `matrix(data, shape)` takes back.
   *
   * @example
   * JSON.stringify(matrix([1, 2], [2, 1])); // => '{"shape":[2,1],"data":[1,2]}'
   */
  toJSON(): MatrixJson<T>;

  /**
   * The cells in aligned rows, with the middle of a large matrix left out. The console shows the same.
   *
   * @example
   * String(matrix([1, 2])).includes("[1, 2]"); // => true
   */
  toString(): string;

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
