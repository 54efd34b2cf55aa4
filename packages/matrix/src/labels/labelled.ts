import { warnOfOptions } from "@millrace/internal/warnings";
import { describeShape, refuse } from "../internal/errors.ts";
import { isMatrix } from "../matrix/brand.ts";
import type { Matrix } from "../matrix/interface.ts";
import { Axis } from "./axis.ts";
import { LabelledMatrix } from "./class.ts";
import type { Labelled } from "./interface.ts";

/**
 * Names the axes of a matrix, in order, and labels their positions. The cells are not copied.
 *
 * Labels match as the keys of a `Map` do, and dates by their time. An axis cannot repeat one. A list,
 * a record or other data that is not itself on the axis finds the label with the same content.
 *
 * @example
 * const errors = labelled(matrix([3, 1, NaN, 2], [2, 2]), { alpha: [0.1, 0.2], beta: [0, 1] });
 * errors.get({ alpha: 0.2, beta: 1 }); // => 2
 * errors.argminLabels(); // => { alpha: 0.1, beta: 1 }
 * errors.mean("beta").toRows(); // => [{ alpha: 0.1, value: 2 }, { alpha: 0.2, value: 2 }]
 */
export function labelled<T, X extends Record<keyof X, Iterable<unknown> & object>>(
  matrix: Matrix<T>,
  axes: X,
): Labelled<T, { -readonly [K in keyof X]: X[K] extends Iterable<infer Label> ? Label : never }>;
export function labelled(matrix: unknown, axes: unknown): unknown {
  warnOfOptions("labelled", arguments[2]);
  if (!isMatrix(matrix)) refuse("labelled", "matrix", "a Matrix", matrix);
  if (typeof axes !== "object" || axes === null || Symbol.iterator in axes) {
    refuse("labelled", "axes", "a record of lists", axes);
  }
  const list = Object.entries(axes).map(([name, labels]) => new Axis(name, labels));
  const { shape } = matrix;
  if (list.length !== shape.length) {
    throw new RangeError(
      `labelled: shape ${describeShape(shape)} needs ${shape.length} named axes, got ${list.length}`,
    );
  }
  for (const [axis, { name, labels }] of list.entries()) {
    if (labels.length !== shape[axis]) {
      throw new RangeError(
        `labelled: axis ${axis} (${name}) has size ${shape[axis]}, got ${labels.length} labels`,
      );
    }
  }
  return new LabelledMatrix(matrix, list);
}
