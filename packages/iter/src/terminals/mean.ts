import { refuse } from "@millrace/core/extend";
import { type Stage, stage } from "../engine/stage.ts";
import { checkNoArgument, step } from "../engine/step.ts";
import { type Machine, Verdict } from "../machine.ts";

class Mean implements Machine {
  private total = 0;
  private count = 0;

  accept(item: unknown): Verdict {
    if (typeof item !== "number") refuse("mean", "each item", "a number", item);
    this.total += item;
    this.count++;
    return Verdict.Skip;
  }

  result(): number | undefined {
    return this.count > 0 ? this.total / this.count : undefined;
  }
}

/**
 * The arithmetic mean, or `undefined` for no items. Throws if one is not a number.
 *
 * @example
 * pipe([1, 2, 6], mean()); // => 3
 */
export function mean(_?: never): (items: Iterable<number>) => number | undefined {
  checkNoArgument("mean", _);
  return step(meanStage(), []);
}

/**
 * The stage of `mean`.
 *
 * @example
 * interpret([3, 1, 2], [meanStage()]); // => 2
 */
export function meanStage(): Stage {
  return stage("mean", Mean);
}
