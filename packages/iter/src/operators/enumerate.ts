import { refuse } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import { type Machine, Verdict } from "../machine.ts";
import type { Seq } from "../seq.ts";

class Enumerate implements Machine {
  constructor(private index: number) {}

  accept(): Verdict {
    return Verdict.Pass;
  }

  output(item: unknown): [number, unknown] {
    return [this.index++, item];
  }
}

/**
 * Pairs each item with its index, which counts from `start`, or from 0.
 *
 * @example
 * pipe("ab", enumerate(), toArray()); // => [[0, "a"], [1, "b"]]
 */
export function enumerate(
  start?: number,
): <T>(items: Iterable<T>) => Seq<[index: number, item: T]> {
  warnOfOptions("enumerate", arguments[1]);
  return step(enumerateStage(start), start === undefined ? [] : [start]);
}

/**
 * The stage of `enumerate`, once its argument has been checked.
 *
 * @example
 * interpret("ab", [enumerateStage(), toArrayStage()]); // => [[0, "a"], [1, "b"]]
 */
export function enumerateStage(start?: number): Stage {
  if (start !== undefined && !Number.isInteger(start)) {
    const Kind = typeof start === "number" ? RangeError : TypeError;
    refuse("enumerate", "start", "a whole number", start, Kind);
  }
  return stage("enumerate", Enumerate, undefined, start ?? 0);
}
