import { productShape } from "../../codegen/source-shapes.ts";
import { Cursor } from "../../engine/cursor.ts";
import { isIndexed } from "../../engine/input.ts";
import { SHAPE, type SourceShape } from "../../engine/kernel.ts";
import { apply } from "../../engine/pipeline.ts";
import { isOneShot } from "../../engine/source.ts";
import { ENGINE } from "../../engine/stage.ts";
import type { Seq } from "../../seq.ts";
import { type Axes, Odometer } from "./odometer.ts";
import { abandon, release } from "./release.ts";
import { recordMaker, tupleMaker } from "./shapes.ts";

/** More axes than this are not worth a generated loop. */
const MOST_NESTED = 16;

const readAll = (axis: Iterable<unknown>): unknown[] => [...new Cursor(axis)];

/** Every choice of one value from each axis, as tuples or, given `keys`, as records. */
export class Product<T> implements Seq<T> {
  declare readonly [ENGINE]: typeof apply | undefined;
  declare readonly [SHAPE]: SourceShape | undefined;
  /** An estimate of the number of items, or `NaN`. It only decides whether to generate a loop. */
  readonly length: number;

  constructor(
    private readonly axes: Iterable<unknown>[],
    readonly keys?: readonly string[],
  ) {
    this.length = axes.reduce((count, axis) => count * lengthOf(axis), 1);
    const canLoop = this.length >= 0 && axes.length > 0 && axes.length <= MOST_NESTED;
    // The loop assigns each key, which for this one would set the prototype.
    const canAssign = !keys?.includes("__proto__");
    this[SHAPE] = canLoop && canAssign ? productShape(axes.length, keys !== undefined) : undefined;
    this[ENGINE] = this[SHAPE] && apply;
  }

  /** The axes for one pass. One-shot inputs are kept, so that there can be another. */
  readAxes(): Axes {
    try {
      for (const [i, axis] of this.axes.entries())
        if (isOneShot(axis)) this.axes[i] = readAll(axis);
    } catch (error) {
      abandon(this.axes, error);
    }
    // The product of no axes has one member, so one value that nothing reads stands in for them.
    const [first = [undefined], ...others] = this.axes;
    const inner = others.map((axis) => (isIndexed(axis) ? Array.from(axis) : readAll(axis)));
    return [inner.some((axis) => axis.length === 0) ? [] : first, ...inner];
  }

  /** Closes the one-shot inputs, for a pass that ends before it has read them. */
  releaseAxes(): void {
    release(this.axes);
  }

  [Symbol.iterator](): Odometer<T> {
    const { keys, axes } = this;
    const shape = keys ? recordMaker(keys) : tupleMaker(axes.length);
    return new Odometer(this, shape as (values: readonly unknown[]) => T);
  }
}

function lengthOf(axis: Iterable<unknown>): number {
  const { length, size } = axis as { length?: unknown; size?: unknown };
  const known = length ?? size;
  return typeof known === "number" ? known : Number.NaN;
}
