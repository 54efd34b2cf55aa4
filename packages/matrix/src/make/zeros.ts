import { warnOfOptions } from "@millrace/internal/warnings";
import { cellCount, checkShape, type Shape } from "../internal/layout/shape.ts";
import type { Matrix } from "../matrix/interface.ts";
import { matrix } from "./matrix.ts";

/**
 * Makes a float64 matrix of zeros. For another type, give `matrix` a new typed array.
 *
 * @example
 * zeros([2, 3]).toNested(); // => [[0, 0, 0], [0, 0, 0]]
 */
export function zeros(shape: Shape): Matrix<number> {
  warnOfOptions("zeros", arguments[1]);
  const sizes = checkShape("zeros", shape);
  return matrix(new Float64Array(cellCount(sizes)), sizes);
}
