import { refuse } from "../internal/errors.ts";
import { isRow } from "../internal/measure.ts";
import type { View } from "../internal/view.ts";
import { accessorView } from "./accessor.ts";
import { flatView } from "./flat.ts";
import type { Custom, Pixels, Sized, Strided, Table, Tensor } from "./forms.ts";
import { nestedView } from "./nested.ts";
import { stridedView } from "./strided.ts";
import { tableView } from "./table.ts";
import { tensorView } from "./tensor.ts";

type Fields = Partial<
  Record<keyof (Custom<0> & Pixels & Sized<0> & Strided<0> & Table<0> & Tensor), unknown>
>;

/** Something with a `get` of its own and only some of these fields is a custom source. */
function isStrided(source: Fields): source is Strided<unknown> {
  const { stride, offset, get } = source;
  return Array.isArray(stride) && "data" in source && (offset !== undefined || get === undefined);
}

function isCustom(source: Fields): source is Custom<unknown> {
  return typeof source.get === "function" && source.shape !== undefined;
}

function isSized(source: Fields): source is Sized<unknown> {
  return typeof source.get === "function" && typeof source.size === "function";
}

function isTable(source: Fields): source is Table<unknown> {
  return typeof source.get === "function" && "rows" in source && "columns" in source;
}

/** It leaves `data` unread, since that throws for a tensor on the GPU. */
function isTensor(source: Fields): source is Tensor {
  return typeof source.type === "string" && "dims" in source && "data" in source;
}

function isPixels(source: Fields): source is Pixels {
  return "width" in source && "height" in source && "data" in source;
}

/** The order matters: an ndarray also has `shape` and `get`, but its `get` takes no array. */
export function recognise(source: unknown): View<unknown> {
  if (Array.isArray(source)) return nestedView("adapt", source);
  if (isRow(source)) return flatView(source, [source.length]);
  if (typeof source === "object" && source !== null) {
    if (isStrided(source)) return stridedView(source);
    if (isCustom(source)) return accessorView(source, source.shape);
    if (isSized(source)) return accessorView(source, source.size());
    if (isTable(source)) return tableView(source);
    if (isTensor(source)) return tensorView(source);
    if (isPixels(source)) return flatView(source.data, [source.height, source.width, 4]);
  }
  const expected =
    "nested arrays, a typed array, an ndarray, an ml-matrix or mathjs matrix, an ONNX tensor, " +
    "an ImageData or { shape, get(position) }";
  return refuse("adapt", "source", expected, source);
}
