import { describeShape, refuse } from "../internal/errors.ts";
import { checkAxis } from "../internal/layout/axis.ts";
import { withAxes } from "../internal/layout/layout.ts";
import type { View } from "../internal/view.ts";

export function transpose<T>(view: View<T>, axes: unknown): View<T> {
  const { shape } = view.layout;
  const given = axes === undefined ? [...shape.keys()].reverse() : axes;
  if (!Array.isArray(given)) refuse("transpose", "axes", "an array", given);
  const order = Array.from(given, (axis) => checkAxis("transpose", axis, shape));
  if (order.length !== shape.length || new Set(order).size !== shape.length) {
    throw new RangeError(
      `transpose: axes must name each axis of shape ${describeShape(shape)} once, got ${describeShape(given)}`,
    );
  }
  return { ...view, layout: withAxes(view.layout, order) };
}
