export type { Position } from "./cell/position.ts";
export type { Shape } from "./internal/layout/shape.ts";
export { fromFunction } from "./make/from-function.ts";
export { matrix } from "./make/matrix.ts";
export { isMatrix } from "./matrix/brand.ts";
export type { Matrix } from "./matrix/interface.ts";
export type { NestedCells } from "./out/to-nested.ts";
export type { IndexItem } from "./select/select.ts";
export { type Span, span } from "./select/span.ts";
