import { checkFunction, refuse } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type AnyCallback, type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import { type Machine, Verdict } from "../machine.ts";

class SumBy implements Machine {
  private total = 0;

  accept(_item: unknown, amount: unknown): Verdict {
    if (typeof amount !== "number") refuse("sumBy", "each result of fn", "a number", amount);
    this.total += amount;
    return Verdict.Skip;
  }

  result(): number {
    return this.total;
  }
}

/**
 * Adds what `fn` returns for each item, and gives 0 for none. Throws if that is not a number.
 *
 * @example
 * pipe(["a", "bcd"], sumBy((word) => word.length)); // => 4
 */
export function sumBy<T>(fn: (item: T) => number): (items: Iterable<T>) => number {
  warnOfOptions("sumBy", arguments[1]);
  return step(sumByStage(fn), [fn]);
}

/**
 * The stage of `sumBy`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [sumByStage((n: number) => n % 2)]); // => 2
 */
export function sumByStage(fn: AnyCallback): Stage {
  checkFunction("sumBy", "fn", fn);
  return stage("sumBy", SumBy, fn);
}
