import { type Link, link, type Stage } from "../../engine/stage.ts";
import type { AsyncInput, AsyncSeq, AsyncSeqIterator } from "../async-seq.ts";
import { AsyncCursor } from "./cursor.ts";

/** Not the sync key, or the sync engine would take these stages for its own. */
export const ASYNC_STAGE: unique symbol = /* @__PURE__ */ Symbol.for("millrace.asyncStage.1");

/** What an async operator returns: its input and its stage, with nothing run yet. */
export class AsyncPipeline<T = unknown> implements AsyncSeq<T> {
  declare readonly [ASYNC_STAGE]: Stage;

  constructor(
    readonly input: AsyncInput<unknown>,
    stage: Stage,
  ) {
    this[ASYNC_STAGE] = stage;
  }

  [Symbol.asyncIterator](): AsyncSeqIterator<T> {
    return begin(this.input, link(this[ASYNC_STAGE]));
  }
}

/** Begins one pass over a whole chain of pipelines, with `last` as its last stage. */
export function begin<T>(input: AsyncInput<unknown>, last: Link): AsyncSeqIterator<T> {
  let source = input as AsyncPipeline;
  let first = last;
  for (; source[ASYNC_STAGE]; source = source.input as AsyncPipeline) {
    first = link(source[ASYNC_STAGE], first);
  }
  return new AsyncCursor(source, first);
}
