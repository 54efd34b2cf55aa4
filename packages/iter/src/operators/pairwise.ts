import { type Stage, stage } from "../engine/stage.ts";
import { checkNoArgument, step } from "../engine/step.ts";
import { type Machine, Verdict } from "../machine.ts";
import type { Seq } from "../seq.ts";

class Pairwise implements Machine {
  private hasBegun = false;
  private previous: unknown = undefined;

  accept(item: unknown): Verdict {
    if (this.hasBegun) return Verdict.Pass;
    this.hasBegun = true;
    this.previous = item;
    return Verdict.Skip;
  }

  output(item: unknown): unknown[] {
    const pair = [this.previous, item];
    this.previous = item;
    return pair;
  }
}

/**
 * Pairs each item with the next.
 *
 * @example
 * pipe([1, 4, 9], pairwise(), map(([a, b]) => b - a), toArray()); // => [3, 5]
 */
export function pairwise(_?: never): <T>(items: Iterable<T>) => Seq<[T, T]> {
  checkNoArgument("pairwise", _);
  return step(pairwiseStage(), []);
}

/**
 * The stage of `pairwise`.
 *
 * @example
 * interpret([3, 1, 2], [pairwiseStage(), toArrayStage()]); // => [[3, 1], [1, 2]]
 */
export function pairwiseStage(): Stage {
  return stage("pairwise", Pairwise);
}
