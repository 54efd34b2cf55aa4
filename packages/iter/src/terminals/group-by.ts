import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type AnyCallback, type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import { append } from "../internal/append.ts";
import { type Machine, Verdict } from "../machine.ts";

class GroupBy implements Machine {
  private readonly groups = new Map<unknown, unknown[]>();

  accept(item: unknown, key: unknown): Verdict {
    const group = this.groups.get(key);
    if (group === undefined) this.groups.set(key, [item]);
    else append(group, item);
    return Verdict.Skip;
  }

  result(): Map<unknown, unknown[]> {
    return this.groups;
  }
}

/**
 * A `Map` from each key, in the order first seen, to all the items that have it.
 *
 * @example
 * pipe(range(5), groupBy((n) => n % 2)); // => new Map([[0, [0, 2, 4]], [1, [1, 3]]])
 */
export function groupBy<T, K>(key: (item: NoInfer<T>) => K): (items: Iterable<T>) => Map<K, T[]>;
export function groupBy<T, K>(
  key: (item: T) => K,
): <U extends T>(items: Iterable<U>) => Map<K, U[]>;
export function groupBy(key: (item: never) => unknown): unknown {
  warnOfOptions("groupBy", arguments[1]);
  return step(groupByStage(key), [key]);
}

/**
 * The stage of `groupBy`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [groupByStage((n: number) => n % 2)]);
 * // => new Map([[1, [3, 1]], [0, [2]]])
 */
export function groupByStage(key: AnyCallback): Stage {
  checkFunction("groupBy", "key", key);
  return stage("groupBy", GroupBy, key);
}
