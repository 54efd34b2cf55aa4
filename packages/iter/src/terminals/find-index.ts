import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { step } from "../engine/step.ts";
import type { Immediate } from "../internal/types.ts";
import { type Machine, Verdict } from "../machine.ts";

class FindIndex implements Machine {
  private index = -1;
  private isFound = false;

  accept(_item: unknown, passes: unknown): Verdict {
    this.index++;
    this.isFound = Boolean(passes);
    return passes ? Verdict.Stop : Verdict.Skip;
  }

  result(): number {
    return this.isFound ? this.index : -1;
  }
}

/**
 * The index of the first item that passes a test, or -1. It reads no further.
 *
 * @example
 * pipe("abc", findIndex((letter) => letter === "c")); // => 2
 */
export function findIndex<T, Later = never>(
  test: Immediate<T, Later>,
): (items: Iterable<T>) => number {
  warnOfOptions("findIndex", arguments[1]);
  checkFunction("findIndex", "test", test);
  return step("findIndex", [test], FindIndex, test);
}
