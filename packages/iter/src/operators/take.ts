import { warnOfOptions } from "@millrace/internal/warnings";
import { type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import { checkCount } from "../internal/checks.ts";
import { type Machine, Verdict } from "../machine.ts";
import type { Seq } from "../seq.ts";
import { TakeNone } from "./internal/take-none.ts";

class Take implements Machine {
  constructor(private left: number) {}

  accept(): Verdict {
    return --this.left > 0 ? Verdict.Pass : Verdict.Last;
  }
}

/**
 * Keeps the first `count` items. It reads no more than those, and then closes the source.
 *
 * @example
 * pipe(range(Infinity), take(3), toArray()); // => [0, 1, 2]
 */
export function take(count: number): <T>(items: Iterable<T>) => Seq<T> {
  warnOfOptions("take", arguments[1]);
  return step(takeStage(count), [count]);
}

/**
 * The stage of `take`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [takeStage(2), toArrayStage()]); // => [3, 1]
 */
export function takeStage(count: number): Stage {
  checkCount("take", "count", count);
  return stage("take", count > 0 ? Take : TakeNone, undefined, count);
}
