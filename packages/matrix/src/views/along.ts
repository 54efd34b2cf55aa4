import { checkAxis } from "../internal/layout/axis.ts";
import { withAxes } from "../internal/layout/layout.ts";
import type { View } from "../internal/view.ts";

/** The view at each position along an axis, as `wrap` makes it. The axis is checked at once. */
export function along<T, M>(
  view: View<T>,
  given: unknown,
  wrap: (view: View<T>) => M,
): IterableIterator<M> {
  const { shape, stride, offset } = view.layout;
  const axis = checkAxis("along", given, shape);
  const rest = withAxes(view.layout, [...shape.keys()].toSpliced(axis, 1));

  function* views(size: number, step: number): Generator<M> {
    for (let i = 0; i < size; i++) {
      yield wrap({ ...view, layout: { ...rest, offset: offset + Math.imul(i, step) } });
    }
  }
  return views(shape[axis] as number, stride[axis] as number);
}
