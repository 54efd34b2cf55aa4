import { canGenerate } from "@millrace/core/extend";
import type { Machine } from "../machine.ts";
import type { Seq } from "../seq.ts";
import { kernelFor } from "./cache.ts";
import { Cursor, type Pull } from "./cursor.ts";
import { checkIterable, type Indexed, isIndexed, isSet, open } from "./input.ts";
import { INDEXED, ITERABLE, PULLED, SHAPE, type SourceShape } from "./kernel.ts";
import { ENGINE, type Link, link, methodsOf, STAGE, type Stage } from "./stage.ts";
import { tuning } from "./tuning.ts";

/** What an operator returns: its input and its stage, with nothing run yet. */
export class Pipeline<T = unknown> implements Seq<T> {
  declare readonly [STAGE]: Stage;
  declare readonly [ENGINE]: typeof apply;
  readonly input: Iterable<unknown>;

  constructor(input: Iterable<unknown>, stage: Stage) {
    this[STAGE] = stage;
    this[ENGINE] = apply;
    this.input = input;
  }

  [Symbol.iterator](): IteratorObject<T, undefined, undefined> {
    const [source, first] = unwind(this.input, link(this[STAGE]));
    // A kernel can run the maps and filters that come first, and the cursor runs the rest.
    let rest: Link | undefined = first;
    while (rest && !methodsOf(rest)) rest = rest.next;
    const kernel = rest !== first && isIndexed(source) && kernelFor(PULLED, first, source.length);
    return kernel
      ? new Cursor(source, rest, undefined, kernel(source, first) as Pull)
      : new Cursor(source, first);
  }
}

/** What a step does. Its stage is `this`, so that making a step takes no more than a `bind`. */
export function apply(this: Stage, input: Iterable<unknown>): unknown {
  checkIterable(this.op, "the input", input);
  return methodsOf(this)?.result ? run(input, this) : new Pipeline(input, this);
}

/** Runs an input into a terminal: in a kernel if the pipeline has one, and otherwise in a cursor. */
function run(input: Iterable<unknown>, terminal: Stage): unknown {
  const last = link(terminal);
  const [source, first] = unwind(input, last);
  const shape = isIndexed(source) ? INDEXED : (source as { [SHAPE]?: SourceShape })[SHAPE];
  const kernel = shape && kernelFor(shape, first, (source as Indexed).length);
  if (kernel) return kernel(source, first);

  // Even a short array can be much work, since `flatMap` multiplies items. So the cursor reads through
  // an iterator, and pauses at doubling intervals to see whether a kernel should take that over.
  const iterator = canGenerate() ? open(source) : undefined;
  const cursor = new Cursor(source, first, iterator);
  // A source with no shape may have a kernel already, so its first pause comes before any item.
  let budget = shape ? tuning.short : tuning.firstPause;
  let itemCount = isSet(source) ? source.size : tuning.short;
  for (; cursor.advance(budget); budget = itemCount = 2 * itemCount + 1) {
    const resume = iterator && kernelFor(ITERABLE, first, itemCount);
    if (resume) return resume(iterator, first);
  }
  return (last.machine as Required<Machine>).result();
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
