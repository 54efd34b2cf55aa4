import { Cursor, type Pull } from "../engine/cursor.ts";
import { checkIterable, isIndexed } from "../engine/input.ts";
import { Pipeline } from "../engine/pipeline.ts";
import { type Link, link, STAGE, type Stage } from "../engine/stage.ts";
import { CompiledPass, Feed, type Next } from "./compiled-pass.ts";
import { interpret, isRange } from "./run-time.ts";

type Stages = readonly [Stage, ...Stage[]];

/** Starts a pass in a compiled loop. Its source is an array, a range, or else a `Feed`. */
type Start = (source: unknown, stages: Stages) => Pull;

/**
 * The lazy sequence that these stages make of a source. Its iterators run the first `count` stages
 * in the loop that `start` gives them. If those are all the stages, `next` is their `next` method,
 * which calls `enter`, `pull`, and then `leave` or `fail`.
 *
 * @example
 * const start = () => (end: unknown) => end;
 * [...compiledSequence([], [mapStage(String), chunkStage(2)], 1, start)]; // => []
 */
export function compiledSequence(
  source: unknown,
  stages: Stages,
  count: number,
  start: Start,
  next?: Next,
): Iterable<unknown> {
  checkIterable(stages[0].op, "the input", source);
  // A cursor reads a chain of any length in one loop, where nested passes would overflow the stack.
  if ((source as Pipeline)[STAGE]) return interpret(source, stages) as Pipeline;
  return new CompiledPipeline(source as Iterable<unknown>, stages, count, start, next);
}

/** It is a whole chain of pipelines, so later steps fuse with it as they would with any other. */
class CompiledPipeline extends Pipeline {
  constructor(
    private readonly source: Iterable<unknown>,
    private readonly stages: Stages,
    private readonly count: number,
    private readonly start: Start,
    private readonly nextOfPass: Next | undefined,
  ) {
    const last = stages.length - 1;
    let input = source;
    for (let i = 0; i < last; i++) input = new Pipeline(input, stages[i] as Stage);
    super(input, stages[last] as Stage);
  }

  override [Symbol.iterator](): IteratorObject<unknown, undefined, undefined> {
    const { source, stages, count, start, nextOfPass } = this;
    const needsIterator = !isIndexed(source) && !isRange(source);
    if (nextOfPass) {
      const feed = needsIterator ? new Feed(source) : undefined;
      return new CompiledPass(nextOfPass, start(feed ?? source, stages), feed);
    }
    // A cursor cannot close the source of a pull.
    if (needsIterator) return super[Symbol.iterator]();
    let rest: Link | undefined;
    for (let i = stages.length - 1; i >= count; i--) rest = link(stages[i] as Stage, rest);
    return new Cursor([], rest, undefined, start(source, stages));
  }
}
