import type { Matrix } from "@millrace/matrix";
import type { Binary } from "./binary.ts";
import { kindOf } from "./kind.ts";

/**
 * The first cell of a matrix in the kind of typed array that a copy of the matrix has, or `undefined`
 * if its cells are written as a list. It tells the size of the cells before they are copied.
 */
export function sampleOf(matrix: Matrix<unknown>): Binary | undefined {
  const corner = matrix.select(...matrix.shape.map(() => ":1")).copy();
  const data: unknown = corner.toStrided().data;
  const [first] = corner;
  // Booleans may be kept in bytes, which would come back as numbers.
  return ArrayBuffer.isView(data) && typeof first !== "boolean" ? (data as Binary) : undefined;
}

/** The cells in row-major order, in an array like `sample`. It is a copy only where it must be. */
export function typedCellsOf(matrix: Matrix<unknown>, sample: Binary): Binary {
  const { data, shape, stride, offset } = matrix.toStrided();
  let count = 1;
  let isRowMajor = true;
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    isRowMajor &&= shape[axis] === 1 || stride[axis] === count;
    count *= shape[axis] as number;
  }
  const cells: unknown =
    isRowMajor && ArrayBuffer.isView(data) && kindOf(data) === kindOf(sample)
      ? (data as ArrayBufferView as Uint8Array).subarray(offset, offset + count)
      : matrix.copy().toStrided().data;
  return cells as Binary;
}
