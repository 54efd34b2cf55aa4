import { warnOfOptions } from "@millrace/internal/warnings";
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
  checkCount("drop", "count", count);
  return step("drop", [count], Drop, undefined, count);
}
