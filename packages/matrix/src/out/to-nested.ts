// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import { cellCount } from "../internal/layout/shape.ts";
import { checkArrayLength } from "../internal/storage/array.ts";
import type { View } from "../internal/view.ts";
import { toFlat } from "./to-flat.ts";

/** Cells inside one level of arrays for each axis. */
export type NestedCells<T> = T | NestedCells<T>[];

export function toNested<T>(view: View<T>): NestedCells<T> {
  const { shape } = view.layout;
  // A matrix with no cells still has rows, down to its first empty axis.
  if (shape.includes(0)) checkArrayLength("toNested", cellCount(shape.slice(0, shape.indexOf(0))));
  const cells = toFlat("toNested", view);
  let taken = 0;

  function nest(axis: number): NestedCells<T> {
    const length = shape[axis]!;
    if (axis < shape.length - 1) return Array.from({ length }, () => nest(axis + 1));
    taken += length;
    return cells.slice(taken - length, taken);
  }

  return shape.length === 0 ? cells[0]! : nest(0);
}
