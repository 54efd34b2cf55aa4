import { checkWholeNumber } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import { type Machine, Verdict } from "../machine.ts";
import type { Seq } from "../seq.ts";

class Windows implements Machine {
  /** The latest items, in a ring whose oldest is at `oldest` once it is full. */
  private readonly ring: unknown[] = [];
  private oldest = 0;

  constructor(private readonly size: number) {}

  accept(item: unknown): Verdict {
    this.ring[this.oldest] = item;
    if (++this.oldest === this.size) this.oldest = 0;
    return this.ring.length < this.size ? Verdict.Skip : Verdict.Pass;
  }

  output(): unknown[] {
    const { ring, size } = this;
    const window: unknown[] = new Array(size);
    for (let i = 0, from = this.oldest; i < size; i++) {
      window[i] = ring[from];
      if (++from === size) from = 0;
    }
    return window;
  }
}

/**
 * Every run of `size` neighbours, each in a new array. Fewer items than that give none.
 *
 * @example
 * pipe(range(4), windows(3), toArray()); // => [[0, 1, 2], [1, 2, 3]]
 */
export function windows(size: number): <T>(items: Iterable<T>) => Seq<T[]> {
  warnOfOptions("windows", arguments[1]);
  return step(windowsStage(size), [size]);
}

/**
 * The stage of `windows`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [windowsStage(2), toArrayStage()]); // => [[3, 1], [1, 2]]
 */
export function windowsStage(size: number): Stage {
  checkWholeNumber("windows", "size", size, 1);
  return stage("windows", Windows, undefined, size);
}
