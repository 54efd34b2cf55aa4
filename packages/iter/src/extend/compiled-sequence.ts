import { Cursor, type Pull } from "../engine/cursor.ts";
import { checkIterable, isIndexed } from "../engine/input.ts";
import { Pipeline } from "../engine/pipeline.ts";
import { type Link, link, STAGE, type Stage } from "../engine/stage.ts";
import { compiledPass, feedFrom, type Next } from "./compiled-pass.ts";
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
  const items = source as Iterable<unknown>;
  // It is a whole chain of pipelines, so later steps fuse with it as they would with any other.
  let chain = new Pipeline(items, stages[0]);
  for (let i = 1; i < stages.length; i++) chain = new Pipeline(chain, stages[i] as Stage);

  chain[Symbol.iterator] = () => {
    const needsIterator = !isIndexed(items) && !isRange(items);
    if (next) {
      const feed = needsIterator ? feedFrom(items) : undefined;
      return compiledPass(next, start(feed ?? items, stages), feed);
    }
    // A cursor cannot close the source of a pull.
    if (needsIterator) return Pipeline.prototype[Symbol.iterator].call(chain);
    let rest: Link | undefined;
    for (let i = stages.length - 1; i >= count; i--) rest = link(stages[i] as Stage, rest);
    return new Cursor([], rest, undefined, start(items, stages));
  };
  return chain;
}
