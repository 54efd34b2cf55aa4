import { rowMajor } from "../internal/layout/layout.ts";
import { cellCount } from "../internal/layout/shape.ts";
import { allocateArray, arrayStorage } from "../internal/storage/array.ts";
import { transfer } from "../internal/transfer.ts";
import type { View } from "../internal/view.ts";

export function toFlat<T>(op: string, view: View<T>): T[] {
  const { shape } = view.layout;
  const cells = allocateArray<T>(op, cellCount(shape));
  transfer(view, { storage: arrayStorage(cells), layout: rowMajor(shape), writable: true });
  return cells;
}
