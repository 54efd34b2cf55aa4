import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type AnyCallback, type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import type { Immediate } from "../internal/types.ts";
import { type Machine, Verdict } from "../machine.ts";

class FindIndex implements Machine {
  private index = -1;
  private isFound = false;

  accept(_item: unknown, passes: unknown): Verdict {
    this.index++;
    this.isFound = Boolean(passes);
    return passes ? Verdict.Stop : Verdict.Skip;
  }

  result(): number {
    return this.isFound ? this.index : -1;
  }
}

/**
 * The index of the first item that passes a test, or -1. It reads no further.
 *
 * @example
 * pipe("abc", findIndex((letter) => letter === "c")); // => 2
 */
export function findIndex<T, Later = never>(
  test: Immediate<T, Later>,
): (items: Iterable<T>) => number {
  warnOfOptions("findIndex", arguments[1]);
  return step(findIndexStage(test), [test]);
}

/**
 * The stage of `findIndex`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [findIndexStage((n: number) => n > 1)]); // => 0
 */
export function findIndexStage(test: AnyCallback): Stage {
  checkFunction("findIndex", "test", test);
  return stage("findIndex", FindIndex, test);
}
