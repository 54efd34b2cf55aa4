// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import { describeShape, refuse } from "../internal/errors.ts";
import type { Layout } from "../internal/layout/layout.ts";
import { checkPosition } from "../internal/layout/position.ts";
import type { View } from "../internal/view.ts";
import { fitSpan, isSpan, type Span } from "./span.ts";

/** What `select` takes for one axis. */
export type IndexItem = number | Span;

/** Basic indexing, which is arithmetic on the layout and touches no cell. */
function narrow(op: string, from: Layout, index: readonly unknown[]): Layout {
  if (index.length > from.shape.length) {
    throw new RangeError(
      `${op}: shape ${describeShape(from.shape)} takes at most one index item for each axis, got ${index.length}`,
    );
  }
  const shape: number[] = [];
  const stride: number[] = [];
  let { offset } = from;
  for (let axis = 0; axis < from.shape.length; axis++) {
    const size = from.shape[axis]!;
    const step = from.stride[axis]!;
    const item = index[axis];
    if (axis >= index.length) {
      shape.push(size);
      stride.push(step);
    } else if (typeof item === "number") {
      offset += Math.imul(checkPosition(op, item, axis, size), step);
    } else if (isSpan(item)) {
      const [first, count] = fitSpan(item, size);
      offset += Math.imul(first, step);
      shape.push(count);
      // A step that is never taken may be too long for a stride.
      stride.push(count > 1 ? Math.imul(item.step, step) : step);
    } else {
      refuse(op, `the index item for axis ${axis} of size ${size}`, "an integer or a span", item);
    }
  }
  return { shape, stride, offset };
}

export function select<T>(view: View<T>, index: readonly unknown[]): View<T> {
  return { ...view, layout: narrow("select", view.layout, index) };
}
