import type { Seq } from "../seq.ts";
import type { Pipeline } from "./pipeline.ts";
import { STAGE } from "./stage.ts";

const INPUTS: unique symbol = /* @__PURE__ */ Symbol.for("millrace.inputs.1");

export type Pass<T> = IteratorObject<T, undefined, undefined>;

/** A sequence that makes its own iterator for each pass, from the `inputs` that each pass reads. */
export class Source<T> implements Seq<T> {
  declare readonly [INPUTS]: readonly Iterable<unknown>[];

  constructor(
    inputs: readonly Iterable<unknown>[],
    private readonly start: () => Pass<T>,
  ) {
    this[INPUTS] = inputs;
  }

  [Symbol.iterator](): Pass<T> {
    return this.start();
  }
}

/** Whether the iterable is an iterator, or a sequence that reads one, and so allows one pass. */
export function isOneShot(iterable: Iterable<unknown>): boolean {
  const pending = [iterable];
  for (const input of pending) {
    if (typeof (input as Partial<Iterator<unknown>>).next === "function") return true;
    if ((input as Pipeline)[STAGE]) pending.push((input as Pipeline).input);
    else pending.push(...((input as Source<unknown>)[INPUTS] ?? []));
  }
  return false;
}
