import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type AnyCallback, type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import type { Seq } from "../seq.ts";
import { SpreadOut } from "./internal/spread-out.ts";

/**
 * Replaces each item by the items of the iterable that `fn` returns for it.
 *
 * Those are read as they are needed, so they may be endless, and are closed on an early exit.
 *
 * @example
 * pipe([1, 2], flatMap((n) => range(n)), toArray()); // => [0, 0, 1]
 */
export function flatMap<T, U>(fn: (item: T) => Iterable<U>): (items: Iterable<T>) => Seq<U> {
  warnOfOptions("flatMap", arguments[1]);
  return step(flatMapStage(fn), [fn]);
}

/**
 * The stage of `flatMap`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [flatMapStage(String), toArrayStage()]); // => ["3", "1", "2"]
 */
export function flatMapStage(fn: AnyCallback): Stage {
  checkFunction("flatMap", "fn", fn);
  return stage("flatMap", SpreadOut, fn, "flatMap");
}
