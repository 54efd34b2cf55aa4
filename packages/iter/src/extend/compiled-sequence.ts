import { BaseIterator } from "../engine/base-iterator.ts";
import { Cursor, type Pull } from "../engine/cursor.ts";
import { type Indexed, isIndexed } from "../engine/input.ts";
import { Pipeline } from "../engine/pipeline.ts";
import { alreadyRunning } from "../engine/reading.ts";
import { type Link, link, type Stage } from "../engine/stage.ts";
import { interpret } from "./run-time.ts";

type Stages = readonly [Stage, ...Stage[]];

/** Starts a pass in a compiled loop, which was written for a `pulled` source. */
type Start = (source: Indexed, stages: Stages) => Pull;

const END = {};

/**
 * The lazy sequence that these stages make of a source. If that is an array or a typed array, its
 * iterators run the first `count` stages in the loop that `start` gives them.
 *
 * @example
 * const start = () => (end: unknown) => end;
 * [...compiledSequence([], [mapStage(String)], 1, start)]; // => []
 */
export function compiledSequence(
  source: unknown,
  stages: Stages,
  count: number,
  start: Start,
): Iterable<unknown> {
  const items = source as Iterable<unknown>;
  return isIndexed(items)
    ? new CompiledPipeline(items, stages, count, start)
    : (interpret(items, stages) as Pipeline);
}

/** It is a whole chain of pipelines, so later steps fuse with it as they would with any other. */
class CompiledPipeline extends Pipeline {
  constructor(
    private readonly source: Indexed,
    private readonly stages: Stages,
    private readonly count: number,
    private readonly start: Start,
  ) {
    const last = stages.length - 1;
    let input: Iterable<unknown> = source;
    for (let i = 0; i < last; i++) input = new Pipeline(input, stages[i] as Stage);
    super(input, stages[last] as Stage);
  }

  override [Symbol.iterator](): IteratorObject<unknown, undefined, undefined> {
    const { source, stages, count, start } = this;
    if (!isIndexed(source)) return super[Symbol.iterator]();
    const pull = start(source, stages);
    let rest: Link | undefined;
    for (let i = stages.length - 1; i >= count; i--) rest = link(stages[i] as Stage, rest);
    return rest ? new Cursor(source, rest, undefined, pull) : new Pulling(pull);
  }
}

/** A pass that a compiled loop runs alone. Unlike a cursor, it is small enough for V8 to inline. */
class Pulling extends BaseIterator<unknown> {
  /** `undefined` once the pass is over. */
  #pull: Pull | undefined;
  #isRunning = false;

  constructor(pull: Pull) {
    super();
    this.#pull = pull;
  }

  next(): IteratorResult<unknown, undefined> {
    if (this.#isRunning) throw alreadyRunning();
    const pull = this.#pull;
    let item: unknown = END;
    this.#isRunning = true;
    try {
      if (pull !== undefined) item = pull(END);
    } finally {
      this.#isRunning = false;
      // An error ends the pass too.
      if (item === END) this.#pull = undefined;
    }
    const done = item === END;
    return { value: done ? undefined : item, done } as IteratorResult<unknown, undefined>;
  }

  return(): IteratorResult<unknown, undefined> {
    if (this.#isRunning) throw alreadyRunning();
    this.#pull = undefined;
    return { value: undefined, done: true };
  }
}
