import { rowMajor } from "../internal/layout/layout.ts";
import { cellCount } from "../internal/layout/shape.ts";
import { transfer } from "../internal/transfer.ts";
import type { View } from "../internal/view.ts";

export function copy<T>(op: string, view: View<T>): View<T> {
  const { shape } = view.layout;
  const storage = view.storage.driver.allocate(op, cellCount(shape));
  const result = { storage, layout: rowMajor(shape), writable: true };
  transfer(view, result);
  return result;
}
