import { refuseNumber } from "../errors.ts";

/** Checks a user's position along one axis, and counts a negative one from the end. */
export function checkPosition(op: string, position: unknown, axis: number, size: number): number {
  if (typeof position !== "number" || !Number.isInteger(position)) {
    refuseNumber(op, `the position on axis ${axis} of size ${size}`, "an integer", position);
  }
  if (position < -size || position >= size) {
    throw new RangeError(
      `${op}: position ${position} is out of range for axis ${axis} of size ${size}`,
    );
  }
  return (position < 0 ? position + size : position) | 0;
}
