import { refuse } from "@millrace/core/extend";
import { type Stage, stage } from "../engine/stage.ts";
import { checkNoArgument, step } from "../engine/step.ts";
import { type Machine, Verdict } from "../machine.ts";

class Sum implements Machine {
  private total = 0;

  accept(item: unknown): Verdict {
    if (typeof item !== "number") refuse("sum", "each item", "a number", item);
    this.total += item;
    return Verdict.Skip;
  }

  result(): number {
    return this.total;
  }
}

/**
 * Adds the items in order, as `+` does, and gives 0 for none. Throws if one is not a number.
 *
 * @example
 * pipe([2, 3, -5], map(Math.abs), sum()); // => 10
 */
export function sum(_?: never): (items: Iterable<number>) => number {
  checkNoArgument("sum", _);
  return step(sumStage(), []);
}

/**
 * The stage of `sum`.
 *
 * @example
 * interpret([3, 1, 2], [sumStage()]); // => 6
 */
export function sumStage(): Stage {
  return stage("sum", Sum);
}
