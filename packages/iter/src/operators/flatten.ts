import { type Stage, stage } from "../engine/stage.ts";
import { checkNoArgument, step } from "../engine/step.ts";
import type { ItemOf, Seq } from "../seq.ts";
import { SpreadOut } from "./internal/spread-out.ts";

/**
 * Joins a sequence of iterables into one, a single level deep. Text counts as its characters.
 *
 * @example
 * pipe([[1, 2], [], [[3]]], flatten(), toArray()); // => [1, 2, [3]]
 */
export function flatten(
  _?: never,
): <Inner extends Iterable<unknown>>(items: Iterable<Inner>) => Seq<ItemOf<Inner>> {
  checkNoArgument("flatten", _);
  return step(flattenStage(), []);
}

/**
 * The stage of `flatten`.
 *
 * @example
 * interpret([[3], [1, 2]], [flattenStage(), toArrayStage()]); // => [3, 1, 2]
 */
export function flattenStage(): Stage {
  return stage("flatten", SpreadOut, undefined, "flatten");
}
