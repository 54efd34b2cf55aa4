import { warnOfOptions } from "@millrace/internal/warnings";
import { refuse } from "../internal/errors.ts";
import { rowMajor } from "../internal/layout/layout.ts";
import { advance, cellCount, checkShape, type Shape } from "../internal/layout/shape.ts";
import { allocateArray, arrayStorage } from "../internal/storage/array.ts";
import { toMatrix } from "../matrix/class.ts";
import type { Matrix } from "../matrix/interface.ts";

/**
 * Makes a matrix whose cells are computed from their positions.
 *
 * `fn` gets one argument for each axis. It is called at once for every cell, in row-major order,
 * and its results are kept as they are in a plain array.
 *
 * @example
 * fromFunction([2, 3], (row, column) => 10 * row + column).toNested();
 * // => [[0, 1, 2], [10, 11, 12]]
 */
export function fromFunction<T>(shape: Shape, fn: (...position: number[]) => T): Matrix<T> {
  warnOfOptions("fromFunction", arguments[2]);
  const sizes = checkShape("fromFunction", shape);
  if (typeof fn !== "function") refuse("fromFunction", "fn", "a function", fn);
  const cells = allocateArray<T>("fromFunction", cellCount(sizes));
  const position = sizes.map(() => 0);
  for (let address = 0; address < cells.length; address++) {
    cells[address] = fn(...position);
    advance(position, sizes);
  }
  return toMatrix({ storage: arrayStorage(cells), layout: rowMajor(sizes), writable: true });
}
