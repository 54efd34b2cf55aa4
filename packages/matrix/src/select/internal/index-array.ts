import { cellCount, type Shape } from "../../internal/layout/shape.ts";
import { isRow, measure, type Row } from "../../internal/measure.ts";
import { allocateArray } from "../../internal/storage/array.ts";
import type { View } from "../../internal/view.ts";
import { toFlat } from "../../out/to-flat.ts";

/** An array or a matrix in an index. Its cells, in row-major order, are yet to be checked. */
export interface IndexArray {
  /** It is `"either"` for a matrix with no cells, in storage that could hold anything. */
  kind: "positions" | "mask" | "either";
  readonly shape: Shape;
  readonly cells: ArrayLike<unknown>;
}

function flatten(op: string, root: Row, shape: Shape): unknown[] {
  const cells = allocateArray(op, cellCount(shape));
  let count = 0;
  const visit = (row: Row): void => {
    for (let i = 0; i < row.length; i++) {
      const item = row[i];
      if (isRow(item)) visit(item);
      else cells[count++] = item;
    }
  };
  visit(root);
  return cells;
}

export function fromRows(op: string, root: Row): IndexArray {
  const isNested = isRow(root[0]);
  const shape = isNested ? measure(op, root).shape : [root.length];
  const cells = isNested ? flatten(op, root, shape) : root;
  return { kind: typeof cells[0] === "boolean" ? "mask" : "positions", shape, cells };
}

export function fromView(op: string, view: View<unknown>): IndexArray {
  const { shape } = view.layout;
  const cells = toFlat(op, view);
  let sample = cells[0];
  if (cells.length === 0) {
    // A blank cell of the same storage shows what it is for.
    const { data, driver } = view.storage.driver.allocate(op, 1);
    sample = driver.read(data, 0);
    if (sample === undefined) return { kind: "either", shape, cells };
  }
  return { kind: typeof sample === "boolean" ? "mask" : "positions", shape, cells };
}
