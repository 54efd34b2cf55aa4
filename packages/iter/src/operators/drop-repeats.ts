import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type AnyCallback, type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import { isSame } from "../internal/same.ts";
import { type Machine, Verdict } from "../machine.ts";
import type { Seq } from "../seq.ts";

class DropRepeats implements Machine {
  private hasBegun = false;
  private previous: unknown = undefined;

  accept(_item: unknown, key: unknown): Verdict {
    if (this.hasBegun && isSame(key, this.previous)) return Verdict.Skip;
    this.hasBegun = true;
    this.previous = key;
    return Verdict.Pass;
  }
}

/**
 * Leaves out each item whose key, or value, is the same as that of the one just before it.
 *
 * @example
 * pipe([1, 1, 2, 1], dropRepeats(), toArray()); // => [1, 2, 1]
 */
export function dropRepeats(): <T>(items: Iterable<T>) => Seq<T>;
export function dropRepeats<T>(key: (item: NoInfer<T>) => unknown): (items: Iterable<T>) => Seq<T>;
export function dropRepeats<T>(
  key: (item: T) => unknown,
): <U extends T>(items: Iterable<U>) => Seq<U>;
export function dropRepeats(key?: (item: never) => unknown): unknown {
  warnOfOptions("dropRepeats", arguments[1]);
  return step(dropRepeatsStage(key), key ? [key] : []);
}

/**
 * The stage of `dropRepeats`, once its argument has been checked.
 *
 * @example
 * interpret([3, 3, 2], [dropRepeatsStage(), toArrayStage()]); // => [3, 2]
 */
export function dropRepeatsStage(key?: AnyCallback): Stage {
  if (key !== undefined) checkFunction("dropRepeats", "key", key);
  return stage("dropRepeats", DropRepeats, key);
}
