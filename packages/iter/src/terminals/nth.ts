import { checkWholeNumber } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import { Nth } from "./internal/nth.ts";

/**
 * The item at an index, counted from 0, or `undefined` if there are too few. It reads no further.
 *
 * @example
 * pipe(iterate((n) => 2 * n, 1), nth(10)); // => 1024
 */
export function nth(index: number): <T>(items: Iterable<T>) => T | undefined {
  warnOfOptions("nth", arguments[1]);
  return step(nthStage(index), [index]);
}

/**
 * The stage of `nth`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [nthStage(1)]); // => 1
 */
export function nthStage(index: number): Stage {
  checkWholeNumber("nth", "index", index);
  return stage("nth", Nth, undefined, index);
}
