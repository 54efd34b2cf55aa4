import { type Stage, stage } from "../engine/stage.ts";
import { checkNoArgument, step } from "../engine/step.ts";
import { append } from "../internal/append.ts";
import { type Machine, Verdict } from "../machine.ts";

class ToArray implements Machine {
  private readonly items: unknown[] = [];

  accept(item: unknown): Verdict {
    append(this.items, item);
    return Verdict.Skip;
  }

  result(): unknown[] {
    return this.items;
  }
}

/**
 * Collects the items in a new array.
 *
 * @example
 * pipe(new Set([1, 2]), toArray()); // => [1, 2]
 */
export function toArray(_?: never): <T>(items: Iterable<T>) => T[] {
  checkNoArgument("toArray", _);
  return step(toArrayStage(), []);
}

/**
 * The stage of `toArray`.
 *
 * @example
 * interpret([3, 1, 2], [toArrayStage()]); // => [3, 1, 2]
 */
export function toArrayStage(): Stage {
  return stage("toArray", ToArray);
}
