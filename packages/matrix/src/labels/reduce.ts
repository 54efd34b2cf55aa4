import { type Reduction, reduceAll } from "../compute/reduce.ts";
import { rowMajor } from "../internal/layout/layout.ts";
import { arrayStorage } from "../internal/storage/array.ts";

export function isMissing(cell: unknown): boolean {
  return cell === undefined || cell === null || Number.isNaN(cell);
}

/**
 * Reduces the cells that are not missing. With none, a sum is 0 and all else is `NaN`. The position
 * that `argmin` and `argmax` give counts the missing cells too.
 */
export function reducePresent(op: Reduction, cells: readonly unknown[]): number {
  const present = cells.filter((cell) => !isMissing(cell));
  if (present.length === 0) return op === "sum" ? 0 : Number.NaN;
  const layout = rowMajor([present.length]);
  const result = reduceAll(op, { storage: arrayStorage(present), layout, writable: false });
  return op === "argmin" || op === "argmax" ? cells.indexOf(present[result]) : result;
}
