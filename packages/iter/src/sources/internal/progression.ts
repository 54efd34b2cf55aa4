import { RANGE } from "../../codegen/source-shapes.ts";
import { BaseIterator } from "../../engine/base-iterator.ts";
import { SHAPE, type SourceShape } from "../../engine/kernel.ts";
import type { Seq } from "../../seq.ts";

/**
 * Every release knows a range by this text under this key, so neither may change. Older copies of
 * this package also run the text, as the head of their loop.
 */
const BRAND_KEY: unique symbol = /* @__PURE__ */ Symbol.for("millrace.loop.1");
const BRAND = "const{start,step,length}=s;for(let i=0;i<length;i++){x=start+i*step;";

/** Whether the input is a range, made by any copy of this package. */
export function isProgression(input: Iterable<unknown>): input is Progression {
  return (input as Progression)[BRAND_KEY] === BRAND;
}

/** Evenly spaced numbers. Generated loops read its fields. */
export class Progression implements Seq<number> {
  declare readonly [BRAND_KEY]: string;
  declare readonly [SHAPE]: SourceShape;

  constructor(
    readonly start: number,
    readonly step: number,
    readonly length: number,
  ) {
    this[BRAND_KEY] = BRAND;
    this[SHAPE] = RANGE;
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
