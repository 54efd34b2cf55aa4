import { type Stage, stage } from "../engine/stage.ts";
import { checkNoArgument, step } from "../engine/step.ts";
import { type Machine, Verdict } from "../machine.ts";

class Last implements Machine {
  private item: unknown = undefined;

  accept(item: unknown): Verdict {
    this.item = item;
    return Verdict.Skip;
  }

  result(): unknown {
    return this.item;
  }
}

/**
 * The last item, or `undefined` for none.
 *
 * @example
 * pipe("abc", last()); // => "c"
 */
export function last(_?: never): <T>(items: Iterable<T>) => T | undefined {
  checkNoArgument("last", _);
  return step(lastStage(), []);
}

/**
 * The stage of `last`.
 *
 * @example
 * interpret([3, 1, 2], [lastStage()]); // => 2
 */
export function lastStage(): Stage {
  return stage("last", Last);
}
