import { describeShape, refuse } from "../internal/errors.ts";
import { rowMajor } from "../internal/layout/layout.ts";
import { cellCount, checkShape } from "../internal/layout/shape.ts";
import { arrayStorage } from "../internal/storage/array.ts";
import { typedArrayStorage } from "../internal/storage/typed-array.ts";
import type { View } from "../internal/view.ts";

/** Views an array or a typed array whose items are exactly the cells, in row-major order. */
export function flatView(data: ArrayLike<unknown>, sizes: unknown): View<unknown> {
  const storage = Array.isArray(data) ? arrayStorage(data) : typedArrayStorage(data);
  if (!storage) refuse("adapt", "data", "an array or a typed array", data);
  const shape = checkShape("adapt", sizes);
  const count = cellCount(shape);
  if (count !== data.length) {
    throw new RangeError(
      `adapt: shape ${describeShape(shape)} needs data of length ${count}, got ${data.length}`,
    );
  }
  return { storage, layout: rowMajor(shape), writable: !Object.isFrozen(data) };
}
