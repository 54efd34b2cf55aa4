import type { Numeric } from "../compute/internal/numeric.ts";
import type { Matrix } from "../matrix/interface.ts";
import type { MatrixJson } from "../out/to-json.ts";

type Flat<T> = { [K in keyof T]: T[K] } & {};

interface Reducible {
  readonly matrix: Iterable<Numeric | null | undefined>;
}

/** What is left when the axes `K` are reduced. */
type Reduced<L, K extends keyof L> = Labelled<number, Flat<Omit<L, K>>>;

/** Labels on the axes `K`, for each place on the others. */
type Located<L, K extends keyof L> = Labelled<Flat<Pick<L, K>> | undefined, Flat<Omit<L, K>>>;

/**
 * A matrix whose axes have names and whose positions have labels. `L` has a label's type for each
 * name. Its reductions skip `NaN`, `null` and `undefined`, as xarray's do. Over all the cells
 * they give a number, and over named axes a labelled matrix with the others.
 */
export interface Labelled<T, L> {
  /** The matrix itself, not a copy. */
  readonly matrix: Matrix<T>;
  /** The labels of each axis, in the order of the axes. */
  readonly axes: { readonly [K in keyof L]: readonly L[K][] };

  /** Reads the cell with these labels, one for every axis. */
  get(labels: L): T;
  /** Writes the cell with these labels, one for every axis. */
  set(labels: L, value: T): void;
  /** A view of the cells with these labels. It has the other axes. */
  select<K extends keyof L>(labels: Pick<L, K>): Labelled<T, Flat<Omit<L, K>>>;
  /**
   * What `fn` returns for each cell, under the same labels. `fn` gets the cell alone, missing or not.
   *
   * @example
   * const fits = labelled(matrix([{ error: 3 }, undefined, { error: 1 }]), { depth: [1, 2, 3] });
   * fits.map((fit) => fit?.error).argminLabels(); // => { depth: 3 }
   */
  map<U>(fn: (value: T) => U): Labelled<U, L>;

  /** The sum, which is 0 where every cell is missing. */
  sum(this: Reducible): number;
  /** The sums along the named axes, which the result does not have. */
  sum<K extends keyof L>(this: Reducible, axis: K, ...more: K[]): Reduced<L, K>;
  /** The mean, which is `NaN` where every cell is missing. */
  mean(this: Reducible): number;
  /** The means along the named axes, which the result does not have. */
  mean<K extends keyof L>(this: Reducible, axis: K, ...more: K[]): Reduced<L, K>;
  /** The least cell, or `NaN` where every cell is missing. */
  min(this: Reducible): number;
  /** The least cells along the named axes, which the result does not have. */
  min<K extends keyof L>(this: Reducible, axis: K, ...more: K[]): Reduced<L, K>;
  /** The greatest cell, or `NaN` where every cell is missing. */
  max(this: Reducible): number;
  /** The greatest cells along the named axes, which the result does not have. */
  max<K extends keyof L>(this: Reducible, axis: K, ...more: K[]): Reduced<L, K>;
  /** The position of the first least cell, or `NaN` where every cell is missing. */
  argmin(this: Reducible): number;
  /** The positions of the first least cells along the named axes, which the result does not have. */
  argmin<K extends keyof L>(this: Reducible, axis: K, ...more: K[]): Reduced<L, K>;
  /** The position of the first greatest cell, or `NaN` where every cell is missing. */
  argmax(this: Reducible): number;
  /** The positions of the first greatest cells along the named axes, which the result does not have. */
  argmax<K extends keyof L>(this: Reducible, axis: K, ...more: K[]): Reduced<L, K>;
  /** The labels of the first least cell. Throws if every cell is missing. */
  argminLabels(this: Reducible): L;
  /**
   * The labels of the first least cells along the named axes, for each place on the others.
   * It is `undefined` where every cell is missing.
   *
   * @example
   * const errors = labelled(matrix([3, 1, 2, 4], [2, 2]), { alpha: [0.1, 0.2], beta: [0, 1] });
   * errors.argminLabels("alpha").get({ beta: 0 }); // => { alpha: 0.2 }
   */
  argminLabels<K extends keyof L>(this: Reducible, axis: K, ...more: K[]): Located<L, K>;
  /** The labels of the first greatest cell. Throws if every cell is missing. */
  argmaxLabels(this: Reducible): L;
  /** The labels of the first greatest cells along the named axes, in the same way as `argminLabels`. */
  argmaxLabels<K extends keyof L>(this: Reducible, axis: K, ...more: K[]): Located<L, K>;

  /**
   * A record for each cell, in row-major order: its labels, and the cell itself under `value`.
   * Give another `key` if an axis has that name.
   */
  toRows<Key extends string = "value">(key?: Key): Flat<L & Record<Key, T>>[];
  /** The shape, the cells and the labels of each axis, as plain data. */
  toJSON(): MatrixJson<T> & { axes: { readonly [K in keyof L]: readonly L[K][] } };
  /** The labels and cells, as text to read. */
  toString(): string;
}
