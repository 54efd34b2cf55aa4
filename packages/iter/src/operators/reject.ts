import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type AnyCallback, type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import type { Immediate } from "../internal/types.ts";
import { type Machine, Verdict } from "../machine.ts";
import type { Seq } from "../seq.ts";

class Reject implements Machine {
  accept(_item: unknown, passes: unknown): Verdict {
    return passes ? Verdict.Skip : Verdict.Pass;
  }
}

/**
 * Leaves out the items that pass a test. A type guard narrows those that remain.
 *
 * @example
 * pipe([1, "a", 2], reject((x) => typeof x === "string"), toArray()); // => [1, 2]
 */
export function reject<T, G extends T>(
  test: (item: NoInfer<T>) => item is G,
): (items: Iterable<T>) => Seq<Exclude<T, G>>;
export function reject<T, G extends T>(
  test: (item: T) => item is G,
): <U extends T>(items: Iterable<U>) => Seq<Exclude<U, G>>;
export function reject<T, Later = never>(
  test: Immediate<NoInfer<T>, Later>,
): (items: Iterable<T>) => Seq<T>;
export function reject<T, Later = never>(
  test: Immediate<T, Later>,
): <U extends T>(items: Iterable<U>) => Seq<U>;
export function reject(test: (item: never) => unknown): unknown {
  warnOfOptions("reject", arguments[1]);
  return step(rejectStage(test), [test]);
}

/**
 * The stage of `reject`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [rejectStage((n: number) => n > 1), toArrayStage()]); // => [1]
 */
export function rejectStage(test: AnyCallback): Stage {
  checkFunction("reject", "test", test);
  return stage("reject", Reject, test);
}
