import type { Kernel } from "../codegen/kernel.ts";
import { BaseIterator } from "./base-iterator.ts";
import { type Indexed, isIndexed, open } from "./input.ts";
import { type MachineClass, Verdict } from "./machine.ts";
import { Builtin, type Callback, type Link, methodsOf } from "./stage.ts";

/** Items on their way into a stage. They are read by position, or else by iterator. */
interface Feed {
  readonly input: Iterable<unknown>;
  readonly iterator: Iterator<unknown> | undefined;
  at: number;
  readonly into: Link | undefined;
  /** The feed to go back to when this one ends. It leads into an earlier stage. */
  readonly below: Feed | undefined;
  /** A kernel for `SKIP_LOOP`, if this is the source and the pipeline has earned one. */
  readonly skip: Kernel | false | undefined;
}

/**
 * The plain path: one pass over a pipeline, which needs no generated code. It takes an item from the top
 * of a stack of feeds and walks it through the stages, so no length of pipeline deepens the stack.
 *
 * What it asks for every item, it compares with `undefined`: testing truth takes a fifth longer.
 */
export class Cursor<T> extends BaseIterator<T> {
  #feed: Feed | undefined;
  /** This feed and those below it are no longer wanted. */
  #closing: Feed | undefined;
  /** The first stage that has neither stopped nor been told that its input is over. */
  #ending: Link | undefined;
  #item: unknown;

  /** A caller that opens the source itself can hand the `iterator` to a kernel at a pause. */
  constructor(
    source: Iterable<unknown>,
    first?: Link,
    iterator: Iterator<unknown> | undefined = isIndexed(source) ? undefined : open(source),
    skip?: Kernel | false,
  ) {
    super();
    this.#push(source, first, iterator, skip);
    this.#ending = first;
    for (let link = first; link; link = link.next) {
      if (methodsOf(link)) link.machine = new (link.kind as MachineClass<unknown>)(link.setting);
      if (link.machine?.before) this.#push(link.machine.before(), link);
    }
  }

  next(): IteratorResult<T, undefined> {
    const done = !this.run();
    // One place of allocation lets V8 do without the object when it inlines this.
    return { value: done ? undefined : this.#item, done } as IteratorResult<T, undefined>;
  }

  return(): IteratorResult<T, undefined> {
    this.#closing = this.#feed;
    this.#ending = undefined;
    return this.next();
  }

  /**
   * Runs until an item leaves the last stage, and returns false once the pass is over. Given a
   * `budget` of items, it also pauses after them, at a point where a generated loop can take over.
   */
  run(budget = Infinity): boolean {
    try {
      for (let taken = 0; ; taken++) {
        const feed = this.#feed;
        if (feed === undefined) {
          const link = this.#ending;
          if (!link) return false;
          this.#ending = link.next;
          if (link.machine?.after) this.#push(link.machine.after(), link.next);
        } else if (feed === this.#closing) {
          this.#feed = this.#closing = feed.below;
          feed.iterator?.return?.();
        } else if (feed.iterator !== undefined) {
          if (!feed.below && taken >= budget) return true;
          // It is off the stack meanwhile: an iterator that ends or throws must not be closed.
          this.#feed = feed.below;
          const result = feed.iterator.next();
          if (result.done) continue;
          this.#feed = feed;
          if (this.walk(result.value, feed.into)) return true;
        } else if (feed.at < (feed.input as Indexed).length) {
          const isOut = feed.skip
            ? feed.skip(this, feed.into)
            : this.walk((feed.input as Indexed)[feed.at++], feed.into);
          if (isOut) return true;
        } else {
          this.#feed = feed.below;
        }
      }
    } catch (error) {
      // As in `for…of`, the first error outranks any from closing.
      try {
        this.return();
      } catch {}
      throw error;
    }
  }

  /** Takes an item through the stages, and returns whether it came out. A `skip` calls it too. */
  walk(value: unknown, first: Link | undefined): boolean {
    let item = value;
    for (let link = first; link !== undefined; link = link.next) {
      const { machine, callback } = link;
      if (machine === undefined) {
        const answer = (callback as Callback)(item);
        if (link.kind === Builtin.Map) item = answer;
        else if (!answer) return false;
        continue;
      }
      let answer = item;
      if (callback !== undefined && machine.needsAnswer?.() !== false) {
        answer = machine.carried ? callback(machine.carried(), item) : callback(item);
      }
      const verdict = machine.accept(item, answer);
      if (verdict & Verdict.Stop) {
        // Every feed so far leads into this stage or an earlier one.
        this.#closing = this.#feed;
        this.#ending = link.next;
      }
      if (!(verdict & Verdict.Pass)) return false;
      if (machine.outputs) {
        this.#push(machine.outputs(item, answer), link.next);
        return false;
      }
      if (machine.output) item = machine.output(item, answer);
    }
    this.#item = item;
    return true;
  }

  #push(
    input: Iterable<unknown>,
    into: Link | undefined,
    iterator = isIndexed(input) ? undefined : input[Symbol.iterator](),
    skip?: Kernel | false,
  ): void {
    this.#feed = { input, iterator, at: 0, into, below: this.#feed, skip };
  }
}
