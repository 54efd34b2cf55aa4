import { describeShape, refuseNumber } from "../errors.ts";
import type { Shape } from "./shape.ts";

/** Checks a user's axis, and counts a negative one from the end. */
export function checkAxis(op: string, axis: unknown, shape: Shape): number {
  if (typeof axis !== "number" || !Number.isInteger(axis)) {
    refuseNumber(op, "axis", "an integer", axis);
  }
  if (axis < -shape.length || axis >= shape.length) {
    throw new RangeError(`${op}: axis ${axis} is out of range for shape ${describeShape(shape)}`);
  }
  return (axis < 0 ? axis + shape.length : axis) | 0;
}
