import { checkAxis } from "../internal/layout/axis.ts";
import { withAxes } from "../internal/layout/layout.ts";
import type { View } from "../internal/view.ts";

export function squeeze<T>(view: View<T>, axis: unknown): View<T> {
  const { shape } = view.layout;
  const only = axis === undefined ? undefined : checkAxis("squeeze", axis, shape);
  if (only !== undefined && shape[only] !== 1) {
    throw new RangeError(`squeeze: axis ${only} must have size 1, got size ${shape[only]}`);
  }
  const kept = [...shape.keys()].filter((each) =>
    only === undefined ? shape[each] !== 1 : each !== only,
  );
  return { ...view, layout: withAxes(view.layout, kept) };
}
