// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import { describeShape } from "../internal/errors.ts";
import { type Layout, rowMajor } from "../internal/layout/layout.ts";
import { cellCount, checkShape, type Shape } from "../internal/layout/shape.ts";
import type { View } from "../internal/view.ts";
import { copy } from "../make/copy.ts";

/** Checks the shape asked for, and works out the one size that may be given as -1. */
function resolve(from: Shape, asked: unknown): Shape {
  const unknown = Array.isArray(asked) ? asked.indexOf(-1) : -1;
  const given = unknown < 0 ? asked : (asked as Shape).with(unknown, 1);
  const shape = [...checkShape("reshape", given)];
  const count = cellCount(from);
  if (unknown >= 0) shape[unknown] = count / cellCount(shape);
  if (cellCount(shape) !== count || !shape.every(Number.isInteger)) {
    throw new RangeError(
      `reshape: shape ${describeShape(from)} has ${count} cells, which do not fit ${describeShape(asked as Shape)}`,
    );
  }
  return checkShape("reshape", shape);
}

/**
 * Strides that show the same cells in the new shape, if there are any. Going from the fastest axis,
 * each new one takes its cells from a run of evenly spaced ones. When the run is too short it is
 * lengthened by the next old axis, which works only if that carries on at the same spacing.
 */
function restride(from: Layout, shape: Shape): number[] | undefined {
  const stride = shape.map(() => 0);
  let old = from.shape.length - 1;
  let left = 1;
  let step = 1;
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    const size = shape[axis]!;
    for (; left % size !== 0; old--) {
      if (from.shape[old] === 1) continue;
      if (left === 1) step = from.stride[old]!;
      else if (from.stride[old] !== step * left) return undefined;
      left *= from.shape[old]!;
    }
    stride[axis] = step | 0;
    step *= size;
    left /= size;
  }
  return stride;
}

export function reshape<T>(view: View<T>, asked: unknown): View<T> {
  const shape = resolve(view.layout.shape, asked);
  const dense = rowMajor(shape);
  const stride = cellCount(shape) === 0 ? dense.stride : restride(view.layout, shape);
  return stride
    ? { ...view, layout: { shape, stride, offset: view.layout.offset } }
    : { ...copy("reshape", view), layout: dense };
}
