import { warnOfOptions } from "@millrace/internal/warnings";
import { type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import { type Machine, Verdict } from "../machine.ts";
import type { Seq } from "../seq.ts";

class Intersperse implements Machine {
  private seen = 0;

  constructor(private readonly separator: unknown) {}

  accept(): Verdict {
    return Verdict.Pass;
  }

  outputs(item: unknown): unknown[] {
    return this.seen++ === 0 ? [item] : [this.separator, item];
  }
}

/**
 * Puts a separator between each two items.
 *
 * @example
 * pipe([1, 2, 3], intersperse("|"), toArray()); // => [1, "|", 2, "|", 3]
 */
export function intersperse<S>(separator: S): <T>(items: Iterable<T>) => Seq<T | S> {
  warnOfOptions("intersperse", arguments[1]);
  return step(intersperseStage(separator), [separator]);
}

/**
 * The stage of `intersperse`.
 *
 * @example
 * interpret([3, 1, 2], [intersperseStage(0), toArrayStage()]); // => [3, 0, 1, 0, 2]
 */
export function intersperseStage(separator: unknown): Stage {
  return stage("intersperse", Intersperse, undefined, separator);
}
