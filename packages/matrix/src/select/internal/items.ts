import { describeShape, refuse } from "../../internal/errors.ts";
import type { Shape } from "../../internal/layout/shape.ts";
import { isRow } from "../../internal/measure.ts";
import { operand } from "../../internal/operand.ts";
import { isMatrix } from "../../matrix/brand.ts";
import { ellipsis, newAxis } from "../markers.ts";
import { isSpan, type Span } from "../span.ts";
import { fromRows, fromView, type IndexArray } from "./index-array.ts";
import { parseIndex } from "./parse.ts";

/** An index item once its text is parsed and its arrays are flat. */
export type Item = number | Span | typeof ellipsis | typeof newAxis | IndexArray;

const KINDS = "an integer, a span, text, or an array or a matrix of integers or booleans";

export function isIndexArray(item: Item): item is IndexArray {
  return typeof item === "object" && !isSpan(item);
}

/** How many axes of the matrix an item uses up. An ellipsis takes only what is left over. */
export function axesOf(item: Item): number {
  if (typeof item === "string") return 0;
  return isIndexArray(item) && item.kind === "mask" ? item.shape.length : 1;
}

export function countAxes(items: readonly Item[]): number {
  return items.reduce((count: number, item) => count + axesOf(item), 0);
}

function toItem(op: string, item: unknown, place: number): Item {
  if (typeof item === "number" || item === ellipsis || item === newAxis) return item;
  if (isSpan(item)) return item;
  if (isRow(item)) return fromRows(op, item);
  if (isMatrix(item)) return fromView(op, operand(item));
  return refuse(op, `index item ${place}`, KINDS, item);
}

/**
 * A matrix with no cells may not show whether it holds booleans. It is a mask if it has the shape of
 * the axes at its place, so that `m.select(m.map(test))` means the same for an empty `m`.
 */
function settleKinds(items: readonly Item[], shape: Shape): void {
  items.forEach((item, place) => {
    if (!isIndexArray(item) || item.kind !== "either") return;
    item.kind = "mask";
    const spare = shape.length - countAxes(items);
    const earlier = items.slice(0, place);
    const axis = countAxes(earlier) + (earlier.includes(ellipsis) ? spare : 0);
    const fits = spare >= 0 && item.shape.every((size, k) => size === shape[axis + k]);
    if (!fits) item.kind = "positions";
  });
}

/** Reads a user's index, and checks that a matrix of this shape has axes enough for it. */
export function readItems(op: string, index: readonly unknown[], shape: Shape): Item[] {
  const items: Item[] = [];
  for (let place = 0; place < index.length; place++) {
    const item = index[place];
    if (typeof item !== "string") items.push(toItem(op, item, place));
    else for (const parsed of parseIndex(op, item)) items.push(toItem(op, parsed, place));
  }
  if (items.indexOf(ellipsis) !== items.lastIndexOf(ellipsis)) {
    throw new RangeError(`${op}: an index can have only one ellipsis`);
  }
  const count = countAxes(items);
  if (count > shape.length) {
    throw new RangeError(
      `${op}: too many index items for shape ${describeShape(shape)}: they cover ${count} ${count === 1 ? "axis" : "axes"}, and it has ${shape.length}`,
    );
  }
  settleKinds(items, shape);
  return items;
}
