import { type Stage, stage } from "../engine/stage.ts";
import { checkNoArgument, step } from "../engine/step.ts";
import { type Machine, Verdict } from "../machine.ts";
import type { Seq } from "../seq.ts";

class Compact implements Machine {
  accept(item: unknown): Verdict {
    return item === undefined || item === null ? Verdict.Skip : Verdict.Pass;
  }
}

/**
 * Leaves out `null` and `undefined`. Unlike lodash's, it keeps `0`, `""`, `false` and `NaN`.
 *
 * @example
 * pipe([0, null, 1, undefined], compact(), toArray()); // => [0, 1]
 */
export function compact(_?: never): <T>(items: Iterable<T>) => Seq<NonNullable<T>> {
  checkNoArgument("compact", _);
  return step(compactStage(), []);
}

/**
 * The stage of `compact`.
 *
 * @example
 * interpret([3, null, 2], [compactStage(), toArrayStage()]); // => [3, 2]
 */
export function compactStage(): Stage {
  return stage("compact", Compact);
}
