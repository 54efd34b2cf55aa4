import { type MachineClass, Verdict } from "../machine.ts";
import { BaseIterator } from "./base-iterator.ts";
import { type Indexed, isIndexed, isSet, open } from "./input.ts";
import { alreadyRunning, Reading } from "./reading.ts";
import { Builtin, type Callback, type Link, methodsOf } from "./stage.ts";

/** Gives the next item, or `end` when there are no more. Unlike an iterator, it allocates nothing. */
export type Pull = (end: unknown) => unknown;

const END = {};

/** A `Reading`, or else an iterator that keeps the rules of `for…of` by itself. */
type Items = { next(): IteratorResult<unknown>; return?(): unknown };

/** Items on their way into a stage. They come from `iterator` or `pull`, or else by `index`. */
interface Feed {
  readonly input: Iterable<unknown>;
  readonly iterator: Items | undefined;
  readonly pull: Pull | undefined;
  index: number;
  /** The stage that gets the items. With none, they go to the consumer. */
  readonly target: Link | undefined;
  /** The feed to go back to when this one ends. It leads into an earlier stage. */
  readonly previous: Feed | undefined;
}

/**
 * The plain path: one pass over a pipeline, with no generated code.
 *
 * It keeps a stack of feeds: the source at the bottom, and above it any items that a machine has
 * produced. It takes an item from the top feed and runs it through the stages in a loop, so a long
 * pipeline cannot overflow the call stack.
 *
 * Tests that run for every item compare with `undefined`, because testing truth takes a fifth longer.
 */
export class Cursor<T> extends BaseIterator<T> {
  /** The top of the stack of feeds. */
  #feed: Feed | undefined;
  /** Once a stage has stopped: the newest feed that must be closed. All before it must be too. */
  #nextToClose: Feed | undefined;
  /** The first stage that has neither stopped nor been told that its input is over. */
  #nextToEnd: Link | undefined;
  #item: unknown;
  #isRunning = false;

  /** A caller that opens the source itself can hand the `iterator` to a kernel at a pause. */
  constructor(
    source: Iterable<unknown>,
    first?: Link,
    // V8 inlines the iterator of a `Set` only where it is called directly.
    iterator: Items | undefined = isIndexed(source)
      ? undefined
      : isSet(source)
        ? source[Symbol.iterator]()
        : open(source),
    pull?: Pull,
  ) {
    super();
    this.#nextToEnd = first;
    this.#push(source, first, iterator, pull);
    for (let link = first; link; link = link.next) {
      if (methodsOf(link)) link.machine = new (link.kind as MachineClass<unknown>)(link.setting);
      if (link.machine?.before) this.#push(link.machine.before(), link);
    }
  }

  next(): IteratorResult<T, undefined> {
    if (this.#isRunning) throw alreadyRunning();
    this.#isRunning = true;
    const done = !this.advance();
    this.#isRunning = false;
    // With a single object literal, V8 can avoid allocating the result when it inlines this method.
    return { value: done ? undefined : this.#item, done } as IteratorResult<T, undefined>;
  }

  return(): IteratorResult<T, undefined> {
    if (this.#isRunning) throw alreadyRunning();
    this.#nextToClose = this.#feed;
    this.#nextToEnd = undefined;
    return this.next();
  }

  /**
   * Runs until an item leaves the last stage, and returns false once the pass is over. Given a
   * `budget` of items, it also pauses after them, at a point where a kernel can take over.
   *
   * What happens seldom has methods of its own, which keeps this one short enough for V8 to inline.
   */
  advance(budget = Infinity): boolean {
    try {
      for (let taken = 0; ; taken++) {
        const feed = this.#feed;
        if (feed === undefined) {
          if (!this.#nextToEnd) return false;
          this.#end(this.#nextToEnd);
        } else if (feed === this.#nextToClose) {
          this.#feed = this.#nextToClose = feed.previous;
          feed.iterator?.return?.();
        } else if (feed.iterator !== undefined) {
          if (!feed.previous && taken >= budget) return true;
          // An iterator that ends or throws must not be closed, so it is off the stack during the call.
          this.#feed = feed.previous;
          const result = feed.iterator.next();
          if (result.done) continue;
          const item = result.value;
          this.#feed = feed;
          if (this.#runStages(item, feed.target)) return true;
        } else if (feed.pull !== undefined) {
          const item = feed.pull(END);
          if (item === END) this.#feed = feed.previous;
          else if (this.#runStages(item, feed.target)) return true;
        } else if (feed.index < (feed.input as Indexed).length) {
          if (this.#runStages((feed.input as Indexed)[feed.index++], feed.target)) return true;
        } else {
          this.#feed = feed.previous;
        }
      }
    } catch (error) {
      this.#abandon();
      throw error;
    }
  }

  /** Takes an item through the stages, and returns whether it came out of the last one. */
  #runStages(value: unknown, first: Link | undefined): boolean {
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
        // Every feed on the stack leads into this stage or an earlier one, so none is needed.
        this.#nextToClose = this.#feed;
        this.#nextToEnd = link.next;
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

  /** Tells a stage that its input is over. */
  #end(link: Link): void {
    this.#nextToEnd = link.next;
    if (link.machine?.after) this.#push(link.machine.after(), link.next);
  }

  /** Ends the pass after an error. As in `for…of`, that outranks any error from closing. */
  #abandon(): void {
    this.#isRunning = false;
    try {
      this.return();
    } catch {}
  }

  #push(
    input: Iterable<unknown>,
    target: Link | undefined,
    iterator: Items | undefined = isIndexed(input)
      ? undefined
      : new Reading(input[Symbol.iterator]()),
    pull?: Pull,
  ): void {
    this.#feed = { input, iterator, pull, index: 0, target, previous: this.#feed };
  }
}
