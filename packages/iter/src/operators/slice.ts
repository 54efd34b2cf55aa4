import { checkWholeNumber } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import { checkCount } from "../internal/checks.ts";
import { type Machine, Verdict } from "../machine.ts";
import type { Seq } from "../seq.ts";
import { TakeNone } from "./internal/take-none.ts";

interface Bounds {
  readonly start: number;
  readonly stop: number;
  readonly stride: number;
}

class Slice implements Machine {
  private index = 0;
  private wanted: number;

  constructor(private readonly bounds: Bounds) {
    this.wanted = bounds.start;
  }

  accept(): Verdict {
    if (this.index++ < this.wanted) return Verdict.Skip;
    this.wanted += this.bounds.stride;
    return this.wanted < this.bounds.stop ? Verdict.Pass : Verdict.Last;
  }
}

/**
 * Keeps the items from position `start` up to, but not including, `stop`, moving on by `step`.
 *
 * It reads nothing past the last item that it keeps. Positions cannot be negative: to count from
 * the end, see `takeLast`.
 *
 * @example
 * pipe(range(10), slice(1, 8, 3), toArray()); // => [1, 4, 7]
 */
export function slice(
  start: number,
  stop?: number | null,
  step?: number,
): <T>(items: Iterable<T>) => Seq<T>;
export function slice(...args: [number, (number | null)?, number?]): unknown {
  warnOfOptions("slice", arguments[3]);
  return step(sliceStage(...args), args);
}

/**
 * The stage of `slice`, once its arguments have been checked.
 *
 * @example
 * interpret([3, 1, 2], [sliceStage(1, 2), toArrayStage()]); // => [1]
 */
export function sliceStage(start: number, end?: number | null, stride = 1): Stage {
  const stop = end ?? Number.POSITIVE_INFINITY;
  checkWholeNumber("slice", "start", start);
  checkCount("slice", "stop", stop);
  checkWholeNumber("slice", "step", stride, 1);
  return stage("slice", start < stop ? Slice : TakeNone, undefined, { start, stop, stride });
}
