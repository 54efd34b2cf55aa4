import type { Matrix } from "./interface.ts";

/** Under this key, a matrix from any copy of this package gives its `View`. */
export const VIEW: unique symbol = /* @__PURE__ */ Symbol.for("millrace.matrix");

/**
 * Tells whether a value is a matrix, whichever copy of this package made it.
 *
 * @example
 * isMatrix(matrix([1, 2])); // => true
 */
export function isMatrix(value: unknown): value is Matrix<unknown> {
  return typeof value === "object" && value !== null && VIEW in value;
}
