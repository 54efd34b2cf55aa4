import { warnOfOptions } from "@millrace/internal/warnings";
import { type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import { checkCount } from "../internal/checks.ts";
import { type Machine, Verdict } from "../machine.ts";
import type { Seq } from "../seq.ts";

class Drop implements Machine {
  constructor(private left: number) {}

  accept(): Verdict {
    if (this.left === 0) return Verdict.Pass;
    this.left--;
    return Verdict.Skip;
  }
}

/**
 * Leaves out the first `count` items.
 *
 * @example
 * pipe("abc", drop(1), toArray()); // => ["b", "c"]
 */
export function drop(count: number): <T>(items: Iterable<T>) => Seq<T> {
  warnOfOptions("drop", arguments[1]);
  return step(dropStage(count), [count]);
}

/**
 * The stage of `drop`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [dropStage(1), toArrayStage()]); // => [1, 2]
 */
export function dropStage(count: number): Stage {
  checkCount("drop", "count", count);
  return stage("drop", Drop, undefined, count);
}
