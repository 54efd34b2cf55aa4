import { warnOfOptions } from "@millrace/internal/warnings";
import type { Innermost, Rows } from "../adapt/cell-types.ts";
import { nestedView } from "../adapt/nested.ts";
import { refuse } from "../internal/errors.ts";
import { isRow } from "../internal/measure.ts";
import { toMatrix } from "../matrix/class.ts";
import type { Matrix } from "../matrix/interface.ts";
import type { NestedCells } from "../out/to-nested.ts";
import { copy } from "./copy.ts";
import { matrix } from "./matrix.ts";

/**
 * Copies nested arrays into a new matrix, with one axis for each level. For no copy, see `adapt`.
 *
 * Rows may be typed arrays, and the cells are kept as they are in a plain array. Ragged rows are
 * refused with the path of the odd one. A lone number, bigint, boolean or string has no axes.
 *
 * @example
 * fromNested([[1, 2, 3], [4, 5, 6]]).shape; // => [2, 3]
 */
export function fromNested<Source extends Rows>(rows: Source): Matrix<Innermost<Source>>;
export function fromNested(rows: NestedCells<number>): Matrix<number>;
export function fromNested(rows: NestedCells<bigint>): Matrix<bigint>;
export function fromNested(rows: NestedCells<boolean>): Matrix<boolean>;
export function fromNested(rows: NestedCells<string>): Matrix<string>;
export function fromNested(rows: unknown): Matrix<unknown> {
  warnOfOptions("fromNested", arguments[1]);
  if (isRow(rows)) return toMatrix(copy("fromNested", nestedView("fromNested", rows)));
  if (["number", "bigint", "boolean", "string"].includes(typeof rows)) return matrix([rows], []);
  return refuse("fromNested", "rows", "an array or a typed array", rows);
}
