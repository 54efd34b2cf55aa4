import { kernelFor } from "../codegen/cache.ts";
import { SKIP_LOOP } from "../codegen/loops.ts";
import type { Seq } from "../seq.ts";
import { Cursor } from "./cursor.ts";
import { isIndexed } from "./input.ts";
import { type Link, link, STAGE, type Stage } from "./stage.ts";

/** What an operator returns: its input and its stage, with nothing run yet. */
export class Pipeline<T = unknown> implements Seq<T> {
  declare readonly [STAGE]: Stage;
  readonly input: Iterable<unknown>;

  constructor(input: Iterable<unknown>, stage: Stage) {
    this[STAGE] = stage;
    this.input = input;
  }

  [Symbol.iterator](): Cursor<T> {
    const [source, first] = unwind(this.input, link(this[STAGE]));
    return new Cursor(
      source,
      first,
      undefined,
      isIndexed(source) && kernelFor(SKIP_LOOP, first, source.length),
    );
  }
}

/** Follows a chain of pipelines back to its source, and links their stages in front of `last`. */
export function unwind(
  input: Iterable<unknown>,
  last: Link,
): [source: Iterable<unknown>, first: Link] {
  let source = input as Pipeline;
  let first = last;
  for (; source[STAGE]; source = source.input as Pipeline) first = link(source[STAGE], first);
  return [source, first];
}
