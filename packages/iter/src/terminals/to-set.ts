import { type Stage, stage } from "../engine/stage.ts";
import { checkNoArgument, step } from "../engine/step.ts";
import { type Machine, Verdict } from "../machine.ts";

class ToSet implements Machine {
  private readonly items = new Set<unknown>();

  accept(item: unknown): Verdict {
    this.items.add(item);
    return Verdict.Skip;
  }

  result(): Set<unknown> {
    return this.items;
  }
}

/**
 * Collects the items in a new `Set`.
 *
 * @example
 * pipe([1, 2, 1], toSet()); // => new Set([1, 2])
 */
export function toSet(_?: never): <T>(items: Iterable<T>) => Set<T> {
  checkNoArgument("toSet", _);
  return step(toSetStage(), []);
}

/**
 * The stage of `toSet`.
 *
 * @example
 * interpret([3, 1, 2], [toSetStage()]); // => new Set([3, 1, 2])
 */
export function toSetStage(): Stage {
  return stage("toSet", ToSet);
}
