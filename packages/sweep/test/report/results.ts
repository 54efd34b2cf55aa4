import { grid } from "@millrace/iter";
import { labelled, matrix } from "@millrace/matrix";

export const upTo = (length) => Array.from({ length }, (_, i) => i);

export function fail(error) {
  throw error;
}

/** What a sweep gives, for any axes and even if every cell fails. */
export function resultOf(axes, fn) {
  const failures = [];
  const cells = Array.from(grid(axes), (cell) => {
    try {
      return fn(cell);
    } catch (error) {
      failures.push({ cell, error });
      return undefined;
    }
  });
  const shape = Object.values(axes).map((labels) => labels.length);
  const values = labelled(matrix(cells, shape), axes);
  return { values, failures, computed: cells.length - failures.length, cached: 0 };
}
