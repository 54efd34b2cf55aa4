import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type AnyCallback, type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import { type Machine, Verdict } from "../machine.ts";
import type { Seq } from "../seq.ts";

/** The first item is the first total as it stands. */
class Scan implements Machine {
  private hasBegun = false;

  constructor(protected total: unknown) {}

  needsAnswer(): boolean {
    return this.hasBegun;
  }

  carried(): unknown {
    return this.total;
  }

  accept(_item: unknown, total: unknown): Verdict {
    this.hasBegun = true;
    this.total = total;
    return Verdict.Pass;
  }

  output(): unknown {
    return this.total;
  }
}

class ScanFrom extends Scan {
  before(): unknown[] {
    return [this.total];
  }
}

/**
 * Yields a running total: `initial`, then `fn(total, item)` for each item. Without `initial`, the
 * first item takes its place.
 *
 * Every pass starts from the same `initial`, so `fn` should return a new value and not change it.
 *
 * @example
 * pipe([1, 2, 3], scan((total, n) => total + n, 10), toArray()); // => [10, 11, 13, 16]
 */
export function scan<T>(fn: (total: T, item: T) => T): (items: Iterable<T>) => Seq<T>;
export function scan<T, Total>(
  fn: (total: Total, item: T) => Total,
  initial: Total,
): (items: Iterable<T>) => Seq<Total>;
export function scan(fn: (total: never, item: never) => unknown, ...initial: unknown[]): unknown {
  warnOfOptions("scan", arguments[2]);
  return step(scanStage(fn, ...initial), [fn, ...initial]);
}

/**
 * The stage of `scan`, once its arguments have been checked.
 *
 * @example
 * interpret([3, 1, 2], [scanStage((a: number, b: number) => a + b), toArrayStage()]);
 * // => [3, 4, 6]
 */
export function scanStage(fn: AnyCallback, ...initial: unknown[]): Stage {
  checkFunction("scan", "fn", fn);
  return stage("scan", initial.length > 0 ? ScanFrom : Scan, fn, initial[0]);
}
