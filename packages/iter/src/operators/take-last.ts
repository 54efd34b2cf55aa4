import { warnOfOptions } from "@millrace/internal/warnings";
import { type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import { checkCount } from "../internal/checks.ts";
import { type Machine, Verdict } from "../machine.ts";
import type { Seq } from "../seq.ts";
import { TakeNone } from "./internal/take-none.ts";

class TakeLast implements Machine {
  private readonly ring: unknown[] = [];
  private seen = 0;

  constructor(private readonly count: number) {}

  accept(item: unknown): Verdict {
    this.ring[this.seen++ % this.count] = item;
    return Verdict.Skip;
  }

  after(): unknown[] {
    const oldest = this.seen % this.count;
    return this.ring.slice(oldest).concat(this.ring.slice(0, oldest));
  }
}

/**
 * Keeps the last `count` items. It holds only that many, and yields them once the input has ended.
 *
 * @example
 * pipe(range(100), takeLast(2), toArray()); // => [98, 99]
 */
export function takeLast(count: number): <T>(items: Iterable<T>) => Seq<T> {
  warnOfOptions("takeLast", arguments[1]);
  return step(takeLastStage(count), [count]);
}

/**
 * The stage of `takeLast`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [takeLastStage(2), toArrayStage()]); // => [1, 2]
 */
export function takeLastStage(count: number): Stage {
  checkCount("takeLast", "count", count);
  return stage("takeLast", count > 0 ? TakeLast : TakeNone, undefined, count);
}
