import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type AnyCallback, type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import { type Machine, Verdict } from "../machine.ts";

class CountBy implements Machine {
  private readonly counts = new Map<unknown, number>();

  accept(_item: unknown, key: unknown): Verdict {
    this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
    return Verdict.Skip;
  }

  result(): Map<unknown, number> {
    return this.counts;
  }
}

/**
 * A `Map` from each key, in the order first seen, to the number of items that have it.
 *
 * @example
 * pipe(range(5), countBy((n) => n % 2)); // => new Map([[0, 3], [1, 2]])
 */
export function countBy<T, K>(key: (item: T) => K): (items: Iterable<T>) => Map<K, number> {
  warnOfOptions("countBy", arguments[1]);
  return step(countByStage(key), [key]);
}

/**
 * The stage of `countBy`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [countByStage((n: number) => n % 2)]); // => new Map([[1, 2], [0, 1]])
 */
export function countByStage(key: AnyCallback): Stage {
  checkFunction("countBy", "key", key);
  return stage("countBy", CountBy, key);
}
