/**
 * Indexes anyone's N-dimensional data as NumPy does.
 *
 * @module @millrace/matrix
 */

export * from "./adapt/index.ts";
export type { Position } from "./cell/position.ts";
export type { Shape } from "./internal/layout/shape.ts";
export * from "./labels/index.ts";
export { fromFunction } from "./make/from-function.ts";
export { full } from "./make/full.ts";
export { matrix } from "./make/matrix.ts";
export { outer } from "./make/outer.ts";
export { zeros } from "./make/zeros.ts";
export { isMatrix } from "./matrix/brand.ts";
export type { IndexItem, Matrix } from "./matrix/interface.ts";
export type { MatrixJson } from "./out/to-json.ts";
export type { NestedCells } from "./out/to-nested.ts";
export type { StridedData } from "./out/to-strided.ts";
export * from "./select/index.ts";
