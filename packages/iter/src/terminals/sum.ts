import { refuse } from "@millrace/core/extend";
import { type Machine, Verdict } from "../engine/machine.ts";
import { checkNoArgument, step } from "../engine/step.ts";

class Sum implements Machine {
  private sum = 0;

  accept(item: unknown): Verdict {
    if (typeof item !== "number") refuse("sum", "each item", "a number", item);
    this.sum += item;
    return Verdict.Skip;
  }

  result(): number {
    return this.sum;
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
  return step("sum", [], Sum);
}
