// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import { describeShape } from "../internal/errors.ts";
import { checkAxis } from "../internal/layout/axis.ts";
import { type Layout, withAxes } from "../internal/layout/layout.ts";
import { Runs } from "../internal/layout/runs.ts";
import { cellCount } from "../internal/layout/shape.ts";
import type { View } from "../internal/view.ts";
import { float64View } from "./internal/float64.ts";
import { BLOCK, type Fold, type Reduction } from "./internal/fold.ts";
import { runFold } from "./internal/run-fold.ts";
import { walkStorage } from "./internal/walks.ts";

export type { Reduction };

export function reduceAll(op: Reduction, view: View<unknown>): number {
  const { layout } = view;
  const size = cellCount(layout.shape);
  if (size === 0 && needsCells(op)) {
    throw new RangeError(
      `${op}: needs at least one cell, and shape ${describeShape(layout.shape)} has none`,
    );
  }
  return runFold(op, view, 1, size, (fold) => feedAll(fold, op, layout))[0]!;
}

function feedAll(fold: Fold, op: Reduction, layout: Layout): void {
  const runs = op === "argmin" || op === "argmax" ? new Runs(layout) : walkStorage(layout);
  const { length, starts } = runs;
  const step = runs.steps[0]!;
  for (let position = 0; runs.next(); position += length) {
    for (let done = 0; done < length; done += BLOCK) {
      const count = Math.min(length - done, BLOCK);
      fold.take(0, position + done, starts[0]! + Math.imul(done, step), step, count);
    }
  }
}

export function reduceAlong(op: Reduction, view: View<unknown>, axis: unknown): View<number> {
  const { shape, stride } = view.layout;
  const along = checkAxis(op, axis, shape);
  const size = shape[along]!;
  const step = stride[along]!;
  if (size === 0 && needsCells(op)) {
    throw new RangeError(
      `${op}: needs at least one cell, and axis ${along} of shape ${describeShape(shape)} has none`,
    );
  }
  const rest = withAxes(
    view.layout,
    [...shape.keys()].filter((other) => other !== along),
  );
  const feed = (fold: Fold): void => feedAlong(fold, rest, size, step);
  return float64View(runFold(op, view, cellCount(rest.shape), size, feed), rest.shape);
}

/** Each cell of `rest` starts a slot, which takes `size` cells that are `step` apart. */
function feedAlong(fold: Fold, rest: Layout, size: number, step: number): void {
  // Every slot takes a block before any takes its next, so that columns share what is in the cache.
  for (let done = 0; done < size; done += BLOCK) {
    const count = Math.min(size - done, BLOCK);
    const runs = new Runs(rest);
    const gap = runs.steps[0]!;
    for (let slot = 0; runs.next(); ) {
      let address = runs.starts[0]! + Math.imul(done, step);
      for (let i = 0; i < runs.length; i++, address += gap) {
        fold.take(slot++, done, address, step, count);
      }
    }
  }
}

function needsCells(op: Reduction): boolean {
  return op !== "sum" && op !== "mean";
}
