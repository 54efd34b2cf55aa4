import { describeShape } from "../errors.ts";
import type { Layout } from "./layout.ts";
import { checkShape, type Shape } from "./shape.ts";

/** The shape that both stretch to. Axes are matched from the last, and a size of 1 fits any. */
export function broadcastShapes(op: string, a: Shape, b: Shape): Shape {
  const length = Math.max(a.length, b.length);
  const shape = Array.from({ length }, (_, axis) => {
    const [left, right] = [a.at(axis - length) ?? 1, b.at(axis - length) ?? 1];
    if (left === right || left === 1 || right === 1) return left === 1 ? right : left;
    throw new RangeError(
      `${op}: shapes ${describeShape(a)} and ${describeShape(b)} do not broadcast together`,
    );
  });
  return checkShape(op, shape);
}

/** The same cells, repeated along new or stretched axes by a stride of 0. */
export function broadcastLayout(op: string, from: Layout, shape: Shape): Layout {
  const added = shape.length - from.shape.length;
  if (added < 0 || from.shape.some((size, axis) => size !== 1 && size !== shape[axis + added])) {
    throw new RangeError(
      `${op}: shape ${describeShape(from.shape)} does not broadcast to ${describeShape(shape)}`,
    );
  }
  const stride = shape.map((size, axis) =>
    from.shape[axis - added] === size ? (from.stride[axis - added] as number) : 0,
  );
  return { shape, stride, offset: from.offset };
}
