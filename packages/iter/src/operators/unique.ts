import { type Stage, stage } from "../engine/stage.ts";
import { checkNoArgument, step } from "../engine/step.ts";
import type { Seq } from "../seq.ts";
import { FirstSeen } from "./internal/first-seen.ts";

/**
 * Keeps the first of each value, compared as in a `Set`. It holds all that it has passed on.
 *
 * @example
 * pipe([2, 1, 2, 3, 1], unique(), toArray()); // => [2, 1, 3]
 */
export function unique(_?: never): <T>(items: Iterable<T>) => Seq<T> {
  checkNoArgument("unique", _);
  return step(uniqueStage(), []);
}

/**
 * The stage of `unique`.
 *
 * @example
 * interpret([3, 1, 3], [uniqueStage(), toArrayStage()]); // => [3, 1]
 */
export function uniqueStage(): Stage {
  return stage("unique", FirstSeen);
}
