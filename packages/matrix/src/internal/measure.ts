import { describe, describeShape } from "./errors.ts";
import { checkShape, type Shape } from "./layout/shape.ts";
import { MAX_AXES } from "./limits.ts";
import { typedArrayName } from "./storage/typed-array.ts";

/** One level of nested arrays. */
export interface Row {
  [index: number]: unknown;
  readonly length: number;
}

export function isRow(value: unknown): value is Row {
  return typeof value === "object" && (Array.isArray(value) || typedArrayName(value) !== undefined);
}

export function describeRow(value: unknown): string {
  return isRow(value) ? `a row of length ${value.length}` : describe(value);
}

/** A path as it would be written in code, such as `[1][0]`. */
export function describePath(path: readonly number[]): string {
  return path.map((index) => `[${index}]`).join("");
}

function cycleError(op: string, path: readonly number[]): RangeError {
  return new RangeError(`${op}: the row at ${describePath(path)} contains itself`);
}

/** The shape that the first row at each depth promises. */
function leadingShape(op: string, root: Row): Shape {
  const rows: Row[] = [];
  for (let row: unknown = root; isRow(row); row = row[0]) {
    if (rows.includes(row)) throw cycleError(op, Array(rows.length).fill(0));
    if (rows.push(row) > MAX_AXES) {
      throw new RangeError(
        `${op}: a matrix has at most ${MAX_AXES} axes, and the rows nest deeper`,
      );
    }
  }
  const sizes = rows.map((row) => row.length);
  return checkShape(op, sizes);
}

interface Measured {
  readonly shape: Shape;
  /** Whether any cell is frozen. */
  readonly frozen: boolean;
  /** Whether every cell lies in a typed array. */
  readonly numeric: boolean;
}

/** Finds the shape of nested arrays. Ragged ones are refused. */
export function measure(op: string, root: Row): Measured {
  const shape = leadingShape(op, root);
  const parents: Row[] = [];
  const path: number[] = [];
  let frozen = false;
  let numeric = true;

  function refuseItem(item: unknown, size: number | undefined): never {
    const expected = size === undefined ? "a cell" : `a row of length ${size}`;
    throw new RangeError(
      `${op}: the rows are ragged: ${describePath(path)} is ${describeRow(item)}, ` +
        `where shape ${describeShape(shape)} needs ${expected}`,
    );
  }

  function visit(row: Row): void {
    const axis = parents.push(row) - 1;
    const size = shape[axis + 1];
    if (size === undefined && Array.isArray(row)) {
      frozen ||= Object.isFrozen(row);
      numeric = false;
    }
    for (let index = 0; index < row.length; index++) {
      const item = row[index];
      path[axis] = index;
      if (!isRow(item)) {
        if (size !== undefined) refuseItem(item, size);
      } else if (parents.includes(item)) throw cycleError(op, path);
      else if (item.length === size) visit(item);
      else refuseItem(item, size);
    }
    parents.length = path.length = axis;
  }

  visit(root);
  return { shape, frozen, numeric };
}
