import { checkFunction, refuse } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type AnyCallback, type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import { type Machine, Verdict } from "../machine.ts";

class Reduce implements Machine {
  constructor(private total: unknown) {}

  carried(): unknown {
    return this.total;
  }

  accept(_item: unknown, total: unknown): Verdict {
    this.total = total;
    return Verdict.Skip;
  }

  result(): unknown {
    return this.total;
  }
}

/**
 * Folds the items into one value, starting from `initial`.
 *
 * Every call of the step shares `initial`. If `fn` changes it, build the step anew each time:
 * `(items) => pipe(items, reduce(fn, []))`.
 *
 * @example
 * pipe([2, 3, 4], reduce((product, n) => product * n, 1)); // => 24
 */
export function reduce<T, Total>(
  fn: (total: Total, item: T) => Total,
  initial: Total,
): (items: Iterable<T>) => Total;
export function reduce(fn: (total: never, item: never) => unknown, ...initial: unknown[]): unknown {
  warnOfOptions("reduce", arguments[2]);
  return step(reduceStage(fn, ...initial), [fn, initial[0]]);
}

/**
 * The stage of `reduce`, once its arguments have been checked.
 *
 * @example
 * interpret([3, 1, 2], [reduceStage((a: number, b: number) => a + b, 0)]); // => 6
 */
export function reduceStage(fn: AnyCallback, ...initial: unknown[]): Stage {
  checkFunction("reduce", "fn", fn);
  if (initial.length === 0) refuse("reduce", "initial", "given", undefined);
  return stage("reduce", Reduce, fn, initial[0]);
}
