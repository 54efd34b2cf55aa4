import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type AnyCallback, type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import type { Immediate } from "../internal/types.ts";
import { type Machine, Verdict } from "../machine.ts";

class Some implements Machine {
  private holds = false;

  accept(_item: unknown, passes: unknown): Verdict {
    this.holds = Boolean(passes);
    return passes ? Verdict.Stop : Verdict.Skip;
  }

  result(): boolean {
    return this.holds;
  }
}

/**
 * Whether any item passes a test. It stops at the first that does.
 *
 * @example
 * pipe(range(Infinity), some((n) => n > 2)); // => true
 */
export function some<T, Later = never>(test: Immediate<T, Later>): (items: Iterable<T>) => boolean {
  warnOfOptions("some", arguments[1]);
  return step(someStage(test), [test]);
}

/**
 * The stage of `some`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [someStage((n: number) => n > 1)]); // => true
 */
export function someStage(test: AnyCallback): Stage {
  checkFunction("some", "test", test);
  return stage("some", Some, test);
}
