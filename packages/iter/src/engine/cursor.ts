import { BaseIterator } from "./base-iterator.ts";
import { type Indexed, isIndexed, open } from "./input.ts";
import { type Machine, PASS, STOP } from "./machine.ts";
import { type Callback, MAP, type Stage, startMachines } from "./stage.ts";

/** Items on their way into the stage `into`. They are read by position, or else by iterator. */
interface Feed {
  readonly items: Iterable<unknown>;
  readonly iterator: Iterator<unknown> | undefined;
  index: number;
  readonly into: number;
  /** The feed to go back to when this one ends. */
  readonly below: Feed | undefined;
}

/**
 * The plain path: one pass over a pipeline, with no generated code. It takes an item from the top
 * of a stack of feeds and walks it through the stages, so no length of pipeline deepens the stack.
 */
export class Cursor<T> extends BaseIterator<T> {
  readonly machines: (Machine | undefined)[];
  private readonly stages: readonly Stage[];
  private feed: Feed | undefined;
  /** This stage and all before it take no more items. */
  private stopped = -1;
  private item: unknown;

  constructor(source: Iterable<unknown>, stages: readonly Stage[]) {
    super();
    this.stages = stages;
    this.machines = startMachines(stages);
    this.item = this.feed = undefined;
    this.push(source, 0, isIndexed(source) ? undefined : open(source));
    for (let i = 0; i < stages.length; i++) {
      const machine = this.machines[i];
      if (machine?.before) this.push(machine.before(), i);
    }
  }

  next(): IteratorResult<T, undefined> {
    const done = !this.advance(Number.POSITIVE_INFINITY);
    // One place of allocation lets V8 do without the object when it inlines this.
    return { value: done ? undefined : this.item, done } as IteratorResult<T, undefined>;
  }

  return(): IteratorResult<T, undefined> {
    this.stopped = this.stages.length;
    return this.next();
  }

  /**
   * Runs until an item leaves the last stage, or until `budget` items were taken and the next is
   * the source's, where a generated loop can take over. Returns false once the pass is over.
   */
  advance(budget: number): boolean {
    const { stages, machines } = this;
    let taken = 0;
    let pulling: Feed | undefined;
    try {
      items: for (;;) {
        const feed = this.feed;
        if (!feed) {
          if (++this.stopped >= stages.length) return false;
          const machine = machines[this.stopped];
          if (machine?.after) this.push(machine.after(), this.stopped + 1);
          continue;
        }
        if (feed.into <= this.stopped) {
          this.feed = feed.below;
          feed.iterator?.return?.();
          continue;
        }
        if (taken++ >= budget && !feed.below && !feed.into) return true;

        let item: unknown;
        if (feed.iterator) {
          pulling = feed;
          const step = feed.iterator.next();
          if (step.done) this.feed = feed.below;
          else item = step.value;
          pulling = undefined;
        } else if (feed.index < (feed.items as Indexed).length) {
          item = (feed.items as Indexed)[feed.index++];
        } else {
          this.feed = feed.below;
        }
        if (this.feed !== feed) continue;

        for (let i = feed.into; i < stages.length; i++) {
          const { kind, callback } = stages[i] as Stage;
          const machine = machines[i];
          if (!machine) {
            const answer = (callback as Callback)(item);
            if (kind === MAP) item = answer;
            else if (!answer) continue items;
            continue;
          }
          let answer = item;
          if (callback && machine.needsAnswer?.() !== false) {
            answer = machine.carried ? callback(machine.carried(), item) : callback(item);
          }
          const verdict = machine.accept(item, answer);
          if (verdict & STOP) this.stopped = i;
          if (!(verdict & PASS)) continue items;
          if (machine.outputs) {
            this.push(machine.outputs(item, answer), i + 1);
            continue items;
          }
          if (machine.output) item = machine.output(item, answer);
        }
        this.item = item;
        return true;
      }
    } catch (error) {
      // As in `for…of`, an iterator that threw is not closed, and the first error is the one told.
      if (pulling) this.feed = pulling.below;
      try {
        this.return();
      } catch {}
      throw error;
    }
  }

  private push(
    items: Iterable<unknown>,
    into: number,
    iterator = isIndexed(items) ? undefined : items[Symbol.iterator](),
  ): void {
    this.feed = { items, iterator, index: 0, into, below: this.feed };
  }
}
