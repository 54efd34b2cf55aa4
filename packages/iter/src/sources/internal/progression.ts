import { LOOP, type Loop, RANGE_LOOP } from "../../codegen/loops.ts";
import { BaseIterator } from "../../engine/base-iterator.ts";
import type { Seq } from "../../seq.ts";

/** Evenly spaced numbers. Generated loops read its fields. */
export class Progression implements Seq<number> {
  declare readonly [LOOP]: Loop;

  constructor(
    readonly start: number,
    readonly step: number,
    readonly length: number,
  ) {
    this[LOOP] = RANGE_LOOP;
  }

  [Symbol.iterator](): Counter {
    return new Counter(this);
  }
}

class Counter extends BaseIterator<number> {
  private index = 0;

  constructor(private readonly numbers: Progression) {
    super();
  }

  next(): IteratorResult<number, undefined> {
    const { start, step, length } = this.numbers;
    const done = this.index >= length;
    const value = done ? undefined : start + this.index++ * step;
    return { value, done } as IteratorResult<number, undefined>;
  }
}
