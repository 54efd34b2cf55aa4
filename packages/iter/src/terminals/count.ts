import { type Stage, stage } from "../engine/stage.ts";
import { checkNoArgument, step } from "../engine/step.ts";
import { type Machine, Verdict } from "../machine.ts";

class Count implements Machine {
  private total = 0;

  accept(): Verdict {
    this.total++;
    return Verdict.Skip;
  }

  result(): number {
    return this.total;
  }
}

/**
 * The number of items.
 *
 * @example
 * pipe(range(10), filter((n) => n > 6), count()); // => 3
 */
export function count(_?: never): (items: Iterable<unknown>) => number {
  checkNoArgument("count", _);
  return step(countStage(), []);
}

/**
 * The stage of `count`.
 *
 * @example
 * interpret([3, 1, 2], [countStage()]); // => 3
 */
export function countStage(): Stage {
  return stage("count", Count);
}
