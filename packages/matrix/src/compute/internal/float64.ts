import { rowMajor } from "../../internal/layout/layout.ts";
import type { Shape } from "../../internal/layout/shape.ts";
import type { Storage } from "../../internal/storage/storage.ts";
import { typedArrayStorage } from "../../internal/storage/typed-array.ts";
import type { View } from "../../internal/view.ts";

/** Views newly computed numbers, which are in row-major order. */
export function float64View(cells: Float64Array, shape: Shape): View<number> {
  // Only data that is not a typed array has no storage.
  const storage = typedArrayStorage(cells) as Storage<number>;
  return { storage, layout: rowMajor(shape), writable: true };
}
