// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
// Orders in which to visit cells, where the result does not depend on it and the speed does.
import { type Layout, withAxes } from "../../internal/layout/layout.ts";
import { Runs } from "../../internal/layout/runs.ts";
import { cellCount } from "../../internal/layout/shape.ts";

/** Below this length, starting a run costs more than its cells do. */
const SHORT_RUN = 8;

/** Below this count, choosing an order costs more than it saves. */
const FEW_CELLS = 256;

/** The axes of any size but 1, from the widest stride to the narrowest. */
function byStride({ shape, stride }: Layout): number[] {
  return [...shape.keys()]
    .filter((axis) => shape[axis] !== 1)
    .sort((a, b) => Math.abs(stride[b]!) - Math.abs(stride[a]!));
}

/** Walks the cells as they lie in storage, which undoes any transposition. */
export function walkStorage(layout: Layout): Runs {
  return new Runs(withAxes(layout, byStride(layout)));
}

/** Walks a row-major result and its two operands in step. */
export function walkOperands(out: Layout, left: Layout, right: Layout): Runs {
  const rows = new Runs(out, left, right);
  const { shape } = out;
  if (shape.length < 2 || cellCount(shape) < FEW_CELLS) return rows;
  let axes = byStride(out);
  if (rows.length < SHORT_RUN) {
    // Such as an image's channels: make a pass for each, with long runs.
    for (let cells = 1; cells * shape[axes.at(-1)!]! < SHORT_RUN; ) {
      cells *= shape[axes.at(-1)!]!;
      axes.unshift(axes.pop()!);
    }
  } else {
    // A transposed operand uses one cell of each cache line in a run. Let the next use its neighbour.
    const last = axes.pop()!;
    const across = [left, right]
      .map((layout) =>
        byStride(layout)
          .reverse()
          .find((axis) => layout.stride[axis] !== 0),
      )
      .find((axis) => axis !== undefined && axis !== last);
    if (across === undefined) return rows;
    axes = [...axes.filter((axis) => axis !== across), across, last];
  }
  return new Runs(withAxes(out, axes), withAxes(left, axes), withAxes(right, axes));
}
