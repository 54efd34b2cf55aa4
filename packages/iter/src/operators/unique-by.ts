import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type AnyCallback, type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import type { Seq } from "../seq.ts";
import { FirstSeen } from "./internal/first-seen.ts";

/**
 * Keeps the first item with each key, compared as in a `Set`. It holds every key that it has seen.
 *
 * @example
 * pipe([2, -1, -2, 1], uniqueBy(Math.abs), toArray()); // => [2, -1]
 */
export function uniqueBy<T>(key: (item: NoInfer<T>) => unknown): (items: Iterable<T>) => Seq<T>;
export function uniqueBy<T>(key: (item: T) => unknown): <U extends T>(items: Iterable<U>) => Seq<U>;
export function uniqueBy(key: (item: never) => unknown): unknown {
  warnOfOptions("uniqueBy", arguments[1]);
  return step(uniqueByStage(key), [key]);
}

/**
 * The stage of `uniqueBy`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [uniqueByStage((n: number) => n % 2), toArrayStage()]); // => [3, 2]
 */
export function uniqueByStage(key: AnyCallback): Stage {
  checkFunction("uniqueBy", "key", key);
  return stage("uniqueBy", FirstSeen, key);
}
