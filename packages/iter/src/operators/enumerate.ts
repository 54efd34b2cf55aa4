import { refuse } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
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
  if (start === undefined) return step("enumerate", [], Enumerate, undefined, 0);
  if (!Number.isInteger(start))
    refuse(
      "enumerate",
      "start",
      "a whole number",
      start,
      typeof start === "number" ? RangeError : TypeError,
    );
  return step("enumerate", [start], Enumerate, undefined, start);
}
