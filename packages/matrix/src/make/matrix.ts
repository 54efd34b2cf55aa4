import { warnOfOptions } from "@millrace/internal/warnings";
import { describeShape, refuse } from "../internal/errors.ts";
import { rowMajor } from "../internal/layout/layout.ts";
import { cellCount, checkShape, type Shape } from "../internal/layout/shape.ts";
import { arrayStorage } from "../internal/storage/array.ts";
import { typedArrayStorage } from "../internal/storage/typed-array.ts";
import { toMatrix } from "../matrix/class.ts";
import type { Matrix } from "../matrix/interface.ts";

/**
 * Views an array or a typed array as a matrix, in row-major order.
 *
 * Nothing is copied: a write to either shows in the other. The shape must account for every item,
 * and is one axis if left out. A frozen array gives a read-only matrix.
 *
 * @example
 * matrix([1, 2, 3, 4, 5, 6], [2, 3]).get(1, 0); // => 4
 */
export function matrix<T>(
  data: readonly T[] | (ArrayLike<T> & ArrayBufferView),
  shape?: Shape,
): Matrix<T> {
  warnOfOptions("matrix", arguments[2]);
  const storage = Array.isArray(data) ? arrayStorage<T>(data) : typedArrayStorage(data);
  if (!storage) refuse("matrix", "data", "an array or a typed array", data);
  const sizes = checkShape("matrix", shape === undefined ? [data.length] : shape);
  const count = cellCount(sizes);
  if (count !== data.length) {
    throw new RangeError(
      `matrix: shape ${describeShape(sizes)} needs data of length ${count}, got ${data.length}`,
    );
  }
  return toMatrix({ storage, layout: rowMajor(sizes), writable: !Object.isFrozen(data) });
}
