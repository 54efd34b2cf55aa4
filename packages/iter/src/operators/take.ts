import { type Machine, Verdict } from "../engine/machine.ts";
import { step } from "../engine/step.ts";
import { checkCount } from "../internal/checks.ts";
import type { Seq } from "../seq.ts";

class Take implements Machine {
  constructor(private left: number) {}

  accept(): Verdict {
    return --this.left > 0 ? Verdict.Pass : Verdict.Last;
  }
}

/** Stops on an item of its own, so that the source is closed without being read. */
export class TakeNone implements Machine {
  before(): unknown[] {
    return [undefined];
  }

  accept(): Verdict {
    return Verdict.Stop;
  }
}

/**
 * Keeps the first `count` items. It reads no more than those, and then closes the source.
 *
 * @example
 * pipe(range(Infinity), take(3), toArray()); // => [0, 1, 2]
 */
export function take(count: number): <T>(items: Iterable<T>) => Seq<T> {
  checkCount("take", "count", count);
  return step("take", [count], count > 0 ? Take : TakeNone, undefined, count);
}
