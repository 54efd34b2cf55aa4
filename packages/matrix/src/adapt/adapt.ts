import { warnOfOptions } from "@millrace/internal/warnings";
import { isMatrix } from "../matrix/brand.ts";
import { toMatrix } from "../matrix/class.ts";
import type { Matrix } from "../matrix/interface.ts";
import type { Innermost, Known, Listed, ListedCell, Rows, TensorCell } from "./cell-types.ts";
import type { Custom, Pixels, Sized, Strided, Table, Tensor } from "./forms.ts";
import { recognise } from "./recognise.ts";

/**
 * Views someone else's data as a matrix. Nothing is copied: a write to either shows in the other.
 *
 * It takes nested arrays, a typed array, an `ndarray`, an ml-matrix or mathjs matrix, an ONNX
 * tensor on the CPU, an `ImageData` (as `[height, width, 4]`), or any
 * `{ shape, get(position), set?(position, value) }`. A matrix comes back as it is. The shape is read
 * once. The view is read-only if the cells are frozen or the source has no `set`.
 *
 * @example
 * const rows = [[1, 2], [3, 4]];
 * adapt(rows).transpose().set(0, 1, 9);
 * rows; // => [[1, 2], [9, 4]]
 */
export function adapt<Source extends Rows>(source: Source): Matrix<Innermost<Source>>;
export function adapt<T>(source: Matrix<T>): Matrix<T>;
export function adapt<T>(source: Strided<T>): Matrix<Known<T>>;
export function adapt<T>(source: Custom<T>): Matrix<Known<T>>;
export function adapt<List>(source: Sized<unknown> & Listed<List>): Matrix<ListedCell<List>>;
export function adapt<T>(source: Sized<T>): Matrix<Known<T>>;
export function adapt<T>(source: Table<T>): Matrix<Known<T>>;
export function adapt<Type extends string>(source: Tensor<Type>): Matrix<TensorCell<Type>>;
export function adapt(source: Pixels): Matrix<number>;
export function adapt(source: unknown): Matrix<unknown> {
  warnOfOptions("adapt", arguments[1]);
  return isMatrix(source) ? source : toMatrix(recognise(source));
}
