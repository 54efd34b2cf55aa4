import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type AnyCallback, type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import type { Immediate } from "../internal/types.ts";
import { type Machine, Verdict } from "../machine.ts";

class Every implements Machine {
  private holds = true;

  accept(_item: unknown, passes: unknown): Verdict {
    this.holds = Boolean(passes);
    return passes ? Verdict.Skip : Verdict.Stop;
  }

  result(): boolean {
    return this.holds;
  }
}

/**
 * Whether all items pass a test, which is true of none. It stops at the first that fails.
 *
 * @example
 * pipe(range(Infinity), every((n) => n < 2)); // => false
 */
export function every<T, Later = never>(
  test: Immediate<T, Later>,
): (items: Iterable<T>) => boolean {
  warnOfOptions("every", arguments[1]);
  return step(everyStage(test), [test]);
}

/**
 * The stage of `every`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [everyStage((n: number) => n > 1)]); // => false
 */
export function everyStage(test: AnyCallback): Stage {
  checkFunction("every", "test", test);
  return stage("every", Every, test);
}
