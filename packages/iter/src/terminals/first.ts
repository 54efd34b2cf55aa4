import { type Stage, stage } from "../engine/stage.ts";
import { checkNoArgument, step } from "../engine/step.ts";
import { Nth } from "./internal/nth.ts";

/**
 * The first item, or `undefined` for none. It reads only that one, and closes the source.
 *
 * @example
 * pipe(range(5, Infinity), first()); // => 5
 */
export function first(_?: never): <T>(items: Iterable<T>) => T | undefined {
  checkNoArgument("first", _);
  return step(firstStage(), []);
}

/**
 * The stage of `first`.
 *
 * @example
 * interpret([3, 1, 2], [firstStage()]); // => 3
 */
export function firstStage(): Stage {
  return stage("first", Nth, undefined, 0);
}
