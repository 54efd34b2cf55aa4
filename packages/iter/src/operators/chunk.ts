import { checkWholeNumber } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import { append } from "../internal/append.ts";
import { type Machine, Verdict } from "../machine.ts";
import type { Seq } from "../seq.ts";

class Chunk implements Machine {
  private items: unknown[] = [];

  constructor(private readonly size: number) {}

  accept(item: unknown): Verdict {
    append(this.items, item);
    return this.items.length < this.size ? Verdict.Skip : Verdict.Pass;
  }

  output(): unknown[] {
    const full = this.items;
    this.items = [];
    return full;
  }

  after(): unknown[] {
    return this.items.length > 0 ? [this.items] : [];
  }
}

/**
 * Gathers the items into arrays of `size`. The last may be shorter.
 *
 * @example
 * pipe(range(5), chunk(2), toArray()); // => [[0, 1], [2, 3], [4]]
 */
export function chunk(size: number): <T>(items: Iterable<T>) => Seq<T[]> {
  warnOfOptions("chunk", arguments[1]);
  return step(chunkStage(size), [size]);
}

/**
 * The stage of `chunk`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [chunkStage(2), toArrayStage()]); // => [[3, 1], [2]]
 */
export function chunkStage(size: number): Stage {
  checkWholeNumber("chunk", "size", size, 1);
  return stage("chunk", Chunk, undefined, size);
}
