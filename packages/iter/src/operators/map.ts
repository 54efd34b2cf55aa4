import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type AnyCallback, Builtin, type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import type { Seq } from "../seq.ts";

/**
 * Replaces each item by what `fn` returns for it. `fn` gets the item alone, with no index.
 *
 * @example
 * pipe(["1", "2"], map(Number.parseInt), toArray()); // => [1, 2]
 */
export function map<T, U>(fn: (item: T) => U): (items: Iterable<T>) => Seq<U> {
  warnOfOptions("map", arguments[1], "Use the map of @millrace/iter/async");
  return step(mapStage(fn), [fn]);
}

/**
 * The stage of `map`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [mapStage(String), toArrayStage()]); // => ["3", "1", "2"]
 */
export function mapStage(fn: AnyCallback): Stage {
  checkFunction("map", "fn", fn);
  return stage("map", Builtin.Map, fn);
}
