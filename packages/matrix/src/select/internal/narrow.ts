// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import type { Layout } from "../../internal/layout/layout.ts";
import { checkPosition } from "../../internal/layout/position.ts";
import { checkShape } from "../../internal/layout/shape.ts";
import { ellipsis, newAxis } from "../markers.ts";
import { fitSpan, isSpan } from "../span.ts";
import type { IndexArray } from "./index-array.ts";
import { axesOf, countAxes, type Item, isIndexArray, readItems } from "./items.ts";

/** An index array, and the first axis of the matrix that it applies to. */
export interface PlacedArray extends IndexArray {
  readonly axis: number;
}

/** What is left of an index after basic indexing. With no arrays, `layout` is the whole answer. */
export interface Narrowed {
  /** The axes that no array applies to. */
  readonly layout: Layout;
  readonly arrays: readonly PlacedArray[];
  /** Where among the axes of `layout` those of the arrays belong. */
  readonly insertAt: number;
}

/** NumPy counts an integer among the arrays when it decides where their axes go. */
function isAdvanced(item: Item): boolean {
  return typeof item === "number" || isIndexArray(item);
}

/** Basic indexing, which is arithmetic on the layout and touches no cell. */
export function narrow(op: string, from: Layout, index: readonly unknown[]): Narrowed {
  const items = readItems(op, index, from.shape);
  if (!items.includes(ellipsis)) items.push(ellipsis);
  const shape: number[] = [];
  const stride: number[] = [];
  const arrays: PlacedArray[] = [];
  let { offset } = from;
  let axis = 0;
  let insertAt: number | undefined;
  items.forEach((item, place) => {
    // Arrays side by side put their axes where they stand. Apart, they put them first.
    if (isAdvanced(item)) {
      if (insertAt === undefined) insertAt = shape.length;
      else if (!isAdvanced(items[place - 1]!)) insertAt = 0;
    }
    if (item === ellipsis) {
      for (let spare = from.shape.length - countAxes(items); spare > 0; spare--, axis++) {
        shape.push(from.shape[axis]!);
        stride.push(from.stride[axis]!);
      }
    } else if (item === newAxis) {
      shape.push(1);
      stride.push(0);
    } else if (typeof item === "number") {
      offset += Math.imul(checkPosition(op, item, axis, from.shape[axis]!), from.stride[axis]!);
    } else if (isSpan(item)) {
      const step = from.stride[axis]!;
      const [first, count] = fitSpan(item, from.shape[axis]!);
      offset += Math.imul(first, step);
      shape.push(count);
      // A step that is never taken may be too long for a stride.
      stride.push(count > 1 ? Math.imul(item.step, step) : step);
    } else {
      arrays.push({ ...item, axis });
    }
    axis += axesOf(item);
  });
  const layout = { shape: checkShape(op, shape), stride, offset };
  return { layout, arrays, insertAt: insertAt ?? 0 };
}
