import { refuse } from "@millrace/core/extend";
import { type Stage, stage } from "../engine/stage.ts";
import { checkNoArgument, step } from "../engine/step.ts";
import { type Machine, Verdict } from "../machine.ts";

class ToMap implements Machine {
  private readonly entries = new Map<unknown, unknown>();

  accept(item: unknown): Verdict {
    if (!Array.isArray(item)) refuse("toMap", "each item", "a [key, value] pair", item);
    this.entries.set(item[0], item[1]);
    return Verdict.Skip;
  }

  result(): Map<unknown, unknown> {
    return this.entries;
  }
}

/**
 * Collects `[key, value]` pairs in a new `Map`. Of pairs with the same key, the last wins.
 *
 * @example
 * pipe(zip("ab", [1, 2]), toMap()); // => new Map([["a", 1], ["b", 2]])
 */
export function toMap(_?: never): <K, V>(items: Iterable<readonly [K, V]>) => Map<K, V> {
  checkNoArgument("toMap", _);
  return step(toMapStage(), []);
}

/**
 * The stage of `toMap`.
 *
 * @example
 * interpret([["a", 1]], [toMapStage()]); // => new Map([["a", 1]])
 */
export function toMapStage(): Stage {
  return stage("toMap", ToMap);
}
