import type { Matrix } from "../matrix/interface.ts";
import type { Span } from "./span.ts";

type Positions =
  readonly (number | bigint | Positions)[] | (ArrayLike<number | bigint> & ArrayBufferView);

type Mask = readonly (boolean | Mask)[];

/**
 * One item of an index, as `select` and `assign` take it: an integer, a span, `ellipsis`, `newAxis`,
 * text in NumPy's syntax, or an array or a matrix of integers or of booleans.
 */
export type IndexItem =
  number | Span | string | Positions | Mask | Matrix<number | bigint> | Matrix<boolean>;
