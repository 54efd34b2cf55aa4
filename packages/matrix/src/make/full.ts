import { warnOfOptions } from "@millrace/internal/warnings";
import { rowMajor } from "../internal/layout/layout.ts";
import { cellCount, checkShape, type Shape } from "../internal/layout/shape.ts";
import { allocateArray, arrayStorage } from "../internal/storage/array.ts";
import { toMatrix } from "../matrix/class.ts";
import type { Matrix } from "../matrix/interface.ts";
import { matrix } from "./matrix.ts";

/**
 * Makes a matrix with one value in every cell.
 *
 * A number is stored as float64, and anything else in a plain array. An object is shared by all the
 * cells: for one each, see `fromFunction`.
 *
 * @example
 * full([2, 2], "·").toNested(); // => [["·", "·"], ["·", "·"]]
 */
export function full<T>(shape: Shape, value: T): Matrix<T>;
export function full(shape: Shape, value: unknown): Matrix<unknown> {
  warnOfOptions("full", arguments[2]);
  const sizes = checkShape("full", shape);
  const count = cellCount(sizes);
  if (typeof value === "number") return matrix(new Float64Array(count).fill(value), sizes);
  const storage = arrayStorage(allocateArray("full", count).fill(value));
  return toMatrix({ storage, layout: rowMajor(sizes), writable: true });
}
