import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type AnyCallback, type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import type { Immediate } from "../internal/types.ts";
import { type Machine, Verdict } from "../machine.ts";

class ForEach implements Machine {
  accept(): Verdict {
    return Verdict.Skip;
  }

  result(): void {}
}

/**
 * Calls `fn` on each item, for its effect.
 *
 * @example
 * const seen: string[] = [];
 * pipe("ab", forEach((letter) => seen.push(letter)));
 * seen; // => ["a", "b"]
 */
export function forEach<T, Later = never>(fn: Immediate<T, Later>): (items: Iterable<T>) => void {
  warnOfOptions("forEach", arguments[1]);
  return step(forEachStage(fn), [fn]);
}

/**
 * The stage of `forEach`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [forEachStage(String)]); // => undefined
 */
export function forEachStage(fn: AnyCallback): Stage {
  checkFunction("forEach", "fn", fn);
  return stage("forEach", ForEach, fn);
}
