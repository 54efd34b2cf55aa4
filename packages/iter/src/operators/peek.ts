import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type AnyCallback, type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import type { Immediate } from "../internal/types.ts";
import { type Machine, Verdict } from "../machine.ts";
import type { Seq } from "../seq.ts";

class Peek implements Machine {
  accept(): Verdict {
    return Verdict.Pass;
  }
}

/**
 * Calls `fn` on each item as it goes by, and passes the item on unchanged.
 *
 * @example
 * const seen: number[] = [];
 * pipe([1, 2, 3], peek((n) => seen.push(n)), take(2), sum()); // => 3
 * seen; // => [1, 2]
 */
export function peek<T, Later = never>(
  fn: Immediate<NoInfer<T>, Later>,
): (items: Iterable<T>) => Seq<T>;
export function peek<T, Later = never>(
  fn: Immediate<T, Later>,
): <U extends T>(items: Iterable<U>) => Seq<U>;
export function peek(fn: (item: never) => unknown): unknown {
  warnOfOptions("peek", arguments[1]);
  return step(peekStage(fn), [fn]);
}

/**
 * The stage of `peek`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [peekStage(String), toArrayStage()]); // => [3, 1, 2]
 */
export function peekStage(fn: AnyCallback): Stage {
  checkFunction("peek", "fn", fn);
  return stage("peek", Peek, fn);
}
