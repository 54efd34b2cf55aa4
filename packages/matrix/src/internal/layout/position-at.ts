import type { Shape } from "./shape.ts";

/** The position of the cell that has this number in row-major order, as a new array. */
export function positionAt(shape: Shape, address: number): number[] {
  const position = shape.slice();
  let rest = address;
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    const size = shape[axis] as number;
    position[axis] = rest % size;
    rest = (rest / size) | 0;
  }
  return position;
}
