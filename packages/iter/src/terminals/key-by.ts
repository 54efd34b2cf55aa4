import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type AnyCallback, type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import { type Machine, Verdict } from "../machine.ts";

class KeyBy implements Machine {
  private readonly items = new Map<unknown, unknown>();

  accept(item: unknown, key: unknown): Verdict {
    this.items.set(key, item);
    return Verdict.Skip;
  }

  result(): Map<unknown, unknown> {
    return this.items;
  }
}

/**
 * A `Map` from each key to the last item that has it.
 *
 * @example
 * pipe(["ant", "bee"], keyBy((word) => word[0])).get("b"); // => "bee"
 */
export function keyBy<T, K>(key: (item: NoInfer<T>) => K): (items: Iterable<T>) => Map<K, T>;
export function keyBy<T, K>(key: (item: T) => K): <U extends T>(items: Iterable<U>) => Map<K, U>;
export function keyBy(key: (item: never) => unknown): unknown {
  warnOfOptions("keyBy", arguments[1]);
  return step(keyByStage(key), [key]);
}

/**
 * The stage of `keyBy`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [keyByStage((n: number) => n % 2)]); // => new Map([[1, 1], [0, 2]])
 */
export function keyByStage(key: AnyCallback): Stage {
  checkFunction("keyBy", "key", key);
  return stage("keyBy", KeyBy, key);
}
