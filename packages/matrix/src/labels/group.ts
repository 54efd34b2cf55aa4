import { isNumeric } from "../compute/internal/numeric.ts";
import { describe } from "../internal/errors.ts";
import { cellCount } from "../internal/layout/shape.ts";
import type { Matrix } from "../matrix/interface.ts";
import { type Axis, findAxis, labelsAt, shapeOf } from "./axis.ts";
import { printLabel } from "./content.ts";
import { isMissing } from "./reduce.ts";

/** The cells of a labelled matrix, made ready for a reduction. */
export interface Groups {
  readonly kept: readonly Axis[];
  readonly reduced: readonly Axis[];
  /** For each place on the kept axes, the cells on the reduced ones. Both are in row-major order. */
  readonly groups: readonly unknown[][];
}

function checkCells(op: string, cells: readonly unknown[], axes: readonly Axis[]): void {
  const odd = cells.findIndex((cell) => !isNumeric(cell) && !isMissing(cell));
  if (odd < 0) return;
  const where = labelsAt(axes, odd).map(([name, label]) => `${name}: ${printLabel(label)}`);
  throw new TypeError(
    `${op}: the cell at { ${where.join(", ")} } must be a number, got ${describe(cells[odd])}; ` +
      "use map to pick a number from each cell",
  );
}

/** Groups the cells along the named axes, or along all of them if none is named. */
export function groupCells(
  op: string,
  matrix: Matrix<unknown>,
  axes: readonly Axis[],
  names: readonly string[],
): Groups {
  const named = new Set(names.map((name) => axes[findAxis(op, axes, name)] as Axis));
  const reduced = names.length === 0 ? axes : [...named];
  const kept = axes.filter((axis) => !reduced.includes(axis));

  // With the reduced axes last, the cells of each group lie side by side.
  const order = [...kept, ...reduced];
  const cells = matrix.transpose(order.map((axis) => axes.indexOf(axis))).toFlat();
  checkCells(op, cells, order);
  const each = cellCount(shapeOf(reduced));
  const groups = Array.from({ length: cellCount(shapeOf(kept)) }, (_, i) =>
    cells.slice(i * each, (i + 1) * each),
  );
  return { kept, reduced, groups };
}
