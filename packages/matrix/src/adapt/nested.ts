// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import { describeShape } from "../internal/errors.ts";
import { type Layout, rowMajor } from "../internal/layout/layout.ts";
import { positionAt } from "../internal/layout/position-at.ts";
import { describePath, describeRow, isRow, measure, type Row } from "../internal/measure.ts";
import { allocateArray, arrayStorage } from "../internal/storage/array.ts";
import { checkNumber } from "../internal/storage/numbers.ts";
import type { Driver } from "../internal/storage/storage.ts";
import type { View } from "../internal/view.ts";

interface Nested extends Layout {
  readonly root: Row;
  /** The length of the rows that hold the cells. */
  readonly width: number;
}

function changedError({ shape }: Nested, address: number, depth: number, row: unknown): RangeError {
  const place = describePath(positionAt(shape, address).slice(0, depth)) || "the outer array";
  return new RangeError(
    `adapt: the rows no longer have shape ${describeShape(shape)}: ` +
      `${place} is now ${describeRow(row)}; adapt them again`,
  );
}

/** Walks down from the root every time, so that a row which has been replaced is seen. */
function rowAt(nested: Nested, address: number): Row {
  const { shape, stride } = nested;
  let row: unknown = nested.root;
  let rest = address;
  for (let axis = 0; ; axis++) {
    const size = shape[axis]!;
    // A row that has grown still holds every cell of the view.
    if (!isRow(row) || row.length < size) throw changedError(nested, address, axis, row);
    if (axis === shape.length - 1) return row;
    const index = (rest / stride[axis]!) | 0;
    rest -= index * stride[axis]!;
    row = row[index];
  }
}

const driver: Driver<unknown, Nested> = {
  read: (nested, address) => rowAt(nested, address)[address % nested.width],
  write: (nested, address, value) => {
    const row = rowAt(nested, address);
    row[address % nested.width] = Array.isArray(row) ? value : checkNumber("set", value);
  },
  allocate: (op, length) => arrayStorage(allocateArray(op, length)),
};

export function nestedView(op: string, root: Row): View<unknown> {
  const { shape, frozen, numeric } = measure(op, root);
  const layout = rowMajor(shape);
  const data: Nested = { ...layout, root, width: shape.at(-1)! };
  const isFlat = shape.length === 1 && Array.isArray(root);
  return {
    storage: isFlat ? arrayStorage(root) : { data, driver, numeric },
    layout,
    writable: !frozen,
  };
}
