// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import { describeShape, refuse, refuseNumber } from "../errors.ts";
import { MAX_AXES, MAX_CELLS } from "../limits.ts";

/** The size of each axis. `[]` is the shape of a single cell. */
export type Shape = readonly number[];

export function cellCount(shape: Shape): number {
  let count = 1;
  for (const size of shape) count *= size;
  return count;
}

/** Checks a user's shape, and gives a copy that they cannot change. */
export function checkShape(op: string, shape: unknown): Shape {
  if (!Array.isArray(shape)) refuse(op, "shape", "an array of sizes", shape);
  if (shape.length > MAX_AXES) {
    throw new RangeError(`${op}: a matrix has at most ${MAX_AXES} axes, got ${shape.length}`);
  }
  const sizes: number[] = [];
  // An empty axis does not excuse the others, whose strides must still fit.
  let extent = 1;
  for (let axis = 0; axis < shape.length; axis++) {
    const size = shape[axis];
    if (!Number.isInteger(size) || size < 0) {
      refuseNumber(op, `the size of axis ${axis}`, "a whole number of 0 or more", size);
    }
    extent *= size || 1;
    sizes.push(size | 0);
  }
  if (extent > MAX_CELLS) {
    throw new RangeError(
      `${op}: shape ${describeShape(shape)} is too large; the limit is ${MAX_CELLS} cells`,
    );
  }
  return sizes;
}

/** Moves a position, in place, to the next cell in row-major order. */
export function advance(position: number[], shape: Shape): void {
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    const next = position[axis]! + 1;
    const carries = next === shape[axis];
    position[axis] = carries ? 0 : next;
    if (!carries) return;
  }
}
