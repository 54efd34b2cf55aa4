import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type AnyCallback, type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import type { Immediate, Narrowed } from "../internal/types.ts";
import { type Machine, Verdict } from "../machine.ts";
import type { Seq } from "../seq.ts";

class TakeWhile implements Machine {
  accept(_item: unknown, passes: unknown): Verdict {
    return passes ? Verdict.Pass : Verdict.Stop;
  }
}

/**
 * Keeps items until one fails the test, and then closes the source. A type guard narrows them.
 *
 * @example
 * pipe([1, 2, 5, 1], takeWhile((n) => n < 3), toArray()); // => [1, 2]
 */
export function takeWhile<T, G extends T>(
  test: (item: NoInfer<T>) => item is G,
): (items: Iterable<T>) => Seq<G>;
export function takeWhile<T, G extends T>(
  test: (item: T) => item is G,
): <U extends T>(items: Iterable<U>) => Seq<Narrowed<U, G>>;
export function takeWhile<T, Later = never>(
  test: Immediate<NoInfer<T>, Later>,
): (items: Iterable<T>) => Seq<T>;
export function takeWhile<T, Later = never>(
  test: Immediate<T, Later>,
): <U extends T>(items: Iterable<U>) => Seq<U>;
export function takeWhile(test: (item: never) => unknown): unknown {
  warnOfOptions("takeWhile", arguments[1]);
  return step(takeWhileStage(test), [test]);
}

/**
 * The stage of `takeWhile`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [takeWhileStage((n: number) => n > 1), toArrayStage()]); // => [3]
 */
export function takeWhileStage(test: AnyCallback): Stage {
  checkFunction("takeWhile", "test", test);
  return stage("takeWhile", TakeWhile, test);
}
