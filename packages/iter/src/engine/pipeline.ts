import type { Seq } from "../seq.ts";
import { Cursor } from "./cursor.ts";
import { STAGE, type Stage } from "./stage.ts";

/** What an operator returns: its input and its stage, with nothing run yet. */
export class Pipeline<T = unknown> implements Seq<T> {
  declare readonly [STAGE]: Stage;
  readonly input: Iterable<unknown>;

  constructor(input: Iterable<unknown>, stage: Stage) {
    this[STAGE] = stage;
    this.input = input;
  }

  [Symbol.iterator](): Cursor<T> {
    const stages: Stage[] = [];
    return new Cursor(unwind(this, stages), stages);
  }
}

/** Follows a chain of pipelines back to its source, and puts their stages in front of `stages`. */
export function unwind(input: Iterable<unknown>, stages: Stage[]): Iterable<unknown> {
  let source = input as Pipeline;
  stages.reverse();
  for (; source[STAGE]; source = source.input as Pipeline) stages.push(source[STAGE]);
  stages.reverse();
  return source;
}
