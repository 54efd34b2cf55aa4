import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type AnyCallback, type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import type { Immediate } from "../internal/types.ts";
import { type Machine, Verdict } from "../machine.ts";
import type { Seq } from "../seq.ts";

class DropWhile implements Machine {
  private isDropping = true;

  needsAnswer(): boolean {
    return this.isDropping;
  }

  accept(_item: unknown, passes: unknown): Verdict {
    if (this.isDropping && passes) return Verdict.Skip;
    this.isDropping = false;
    return Verdict.Pass;
  }
}

/**
 * Leaves out items until one fails the test. The test is not called after that.
 *
 * @example
 * pipe([1, 2, 5, 1], dropWhile((n) => n < 3), toArray()); // => [5, 1]
 */
export function dropWhile<T, Later = never>(
  test: Immediate<NoInfer<T>, Later>,
): (items: Iterable<T>) => Seq<T>;
export function dropWhile<T, Later = never>(
  test: Immediate<T, Later>,
): <U extends T>(items: Iterable<U>) => Seq<U>;
export function dropWhile(test: (item: never) => unknown): unknown {
  warnOfOptions("dropWhile", arguments[1]);
  return step(dropWhileStage(test), [test]);
}

/**
 * The stage of `dropWhile`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [dropWhileStage((n: number) => n > 1), toArrayStage()]); // => [1, 2]
 */
export function dropWhileStage(test: AnyCallback): Stage {
  checkFunction("dropWhile", "test", test);
  return stage("dropWhile", DropWhile, test);
}
