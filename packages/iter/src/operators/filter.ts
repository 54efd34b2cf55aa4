import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type AnyCallback, Builtin, type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import type { Immediate, Narrowed } from "../internal/types.ts";
import type { Seq } from "../seq.ts";

/**
 * Keeps the items that pass a test. A type guard narrows them.
 *
 * @example
 * pipe([1, 2, 3], filter((n) => n !== 2), toArray()); // => [1, 3]
 */
export function filter<T, G extends T>(
  test: (item: NoInfer<T>) => item is G,
): (items: Iterable<T>) => Seq<G>;
export function filter<T, G extends T>(
  test: (item: T) => item is G,
): <U extends T>(items: Iterable<U>) => Seq<Narrowed<U, G>>;
export function filter<T, Later = never>(
  test: Immediate<NoInfer<T>, Later>,
): (items: Iterable<T>) => Seq<T>;
export function filter<T, Later = never>(
  test: Immediate<T, Later>,
): <U extends T>(items: Iterable<U>) => Seq<U>;
export function filter(test: (item: never) => unknown): unknown {
  warnOfOptions("filter", arguments[1]);
  return step(filterStage(test), [test]);
}

/**
 * The stage of `filter`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [filterStage((n: number) => n > 1), toArrayStage()]); // => [3, 2]
 */
export function filterStage(test: AnyCallback): Stage {
  checkFunction("filter", "test", test);
  return stage("filter", Builtin.Filter, test);
}
