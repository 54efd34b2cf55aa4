// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import type { Layout } from "./layout.ts";
import { cellCount } from "./shape.ts";

interface Axis {
  size: number;
  /** One for each layout. */
  steps: number[];
  position: number;
}

/** The axes, fastest first, with neighbours joined where every layout steps evenly across them. */
function joinAxes(layouts: readonly [Layout, ...Layout[]]): Axis[] {
  const { shape } = layouts[0];
  const axes: Axis[] = [];
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    const size = shape[axis]!;
    if (size === 1) continue;
    const steps = layouts.map(({ stride }) => stride[axis]!);
    const inner = axes.at(-1);
    if (inner?.steps.every((step, k) => step * inner.size === steps[k])) inner.size *= size;
    else axes.push({ size, steps, position: 0 });
  }
  return axes;
}

/**
 * The one way to walk layouts. It takes any number of one shape, in step and in row-major order,
 * and cuts them into runs of evenly spaced cells, each as long as can be. The caller owns the inner
 * loop, so that it is a plain counted one: after `next()`, cell `i` of the run in layout `k` has the
 * address `starts[k] + i * steps[k]`, for `i` below `length`.
 */
export class Runs {
  readonly length: number;
  readonly steps: readonly number[];
  readonly starts: number[];
  private readonly outer: Axis[];
  private readonly count: number;
  private taken = 0;

  constructor(...layouts: [Layout, ...Layout[]]) {
    this.outer = joinAxes(layouts);
    const inner = this.outer.shift();
    this.length = inner?.size ?? 1;
    this.steps = inner?.steps ?? layouts.map(() => 0);
    this.starts = layouts.map(({ offset }) => offset);
    this.count = this.length && cellCount(layouts[0].shape) / this.length;
  }

  /** Moves to the next run, or to the first, and tells whether there is one. */
  next(): boolean {
    if (this.taken === this.count) return false;
    if (this.taken++ === 0) return true;
    const { starts } = this;
    for (const axis of this.outer) {
      const carries = axis.position + 1 === axis.size;
      const move = carries ? 1 - axis.size : 1;
      axis.position += move;
      for (let k = 0; k < starts.length; k++) starts[k]! += Math.imul(move, axis.steps[k]!);
      if (!carries) break;
    }
    return true;
  }
}
