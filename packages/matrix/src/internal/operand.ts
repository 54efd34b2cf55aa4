import { isMatrix, VIEW } from "../matrix/brand.ts";
import { rowMajor } from "./layout/layout.ts";
import { arrayStorage } from "./storage/array.ts";
import type { View } from "./view.ts";

/** The view of a matrix, or else of a single cell that holds the value. */
export function operand<T>(value: unknown): View<T> {
  if (isMatrix(value)) return Reflect.get(value, VIEW);
  // The overloads of the public method tie `T` to the value.
  return { storage: arrayStorage([value as T]), layout: rowMajor([]), writable: false };
}
