import { isThenable } from "@millrace/core/extend";
import { Builtin, type Link } from "../../engine/stage.ts";
import { type Machine, Verdict } from "../../machine.ts";
import type { AsyncInput } from "../async-seq.ts";
import { openInner } from "../inputs/open.ts";
import { isStream, mayBeStream, watch } from "../inputs/watch.ts";
import { SpreadOut } from "../operators/internal/spread-out.ts";
import { AsyncPass, CLAIM } from "./pass.ts";
import { type Failure, ignore } from "./promises.ts";
import { Reader } from "./reader.ts";

/** Items on their way into a stage. */
interface Feed {
  readonly reader: Reader;
  /** The stage that gets the items. With none, they go to the consumer. */
  readonly target: Link | undefined;
  /** The feed to go back to when this one ends. It leads into an earlier stage. */
  readonly previous: Feed | undefined;
}

/**
 * The twin of the sync `Cursor`: it drives the same machines, in the same order. An item goes
 * through all the stages in one loop, which pauses only where a callback answers with a promise.
 */
export class AsyncCursor<T> extends AsyncPass<T> {
  /** The top of the stack of feeds. */
  #feed: Feed | undefined;
  /** Once a stage has stopped: the newest feed that must be closed. All before it must be too. */
  #nextToClose: Feed | undefined;
  /** The first stage that has neither stopped nor been told that its input is over. */
  #nextToEnd: Link | undefined;
  #isPaused = false;

  constructor(source: AsyncInput<unknown>, first: Link) {
    super();
    this.#feed = { reader: new Reader(source, this.wake), target: first, previous: undefined };
    this.#nextToEnd = first;
    for (let link: Link | undefined = first; link; link = link.next) {
      if (typeof link.kind === "function") link.machine = new link.kind(link.setting);
      if (link.machine?.before) this.#push(link.machine.before(), link);
    }
    // A `flatten` reads its items. With any other first stage, that shows only when a stream is opened.
    if (first.machine instanceof SpreadOut && !first.callback) this[CLAIM]();
  }

  override [CLAIM](): void {
    for (let feed = this.#feed; feed; feed = feed.previous) feed.reader.claimStreams();
  }

  protected advance(): void {
    while (this.isWanted && !this.#isPaused) {
      const feed = this.#feed;
      if (feed === undefined) {
        const link = this.#nextToEnd;
        this.#nextToEnd = link?.next;
        if (!link) this.end();
        else if (link.machine?.after) this.#push(link.machine.after(), link.next);
      } else if (feed === this.#nextToClose) {
        this.#pause(feed.reader.close(), () => {
          this.#feed = this.#nextToClose = feed.previous;
        });
      } else if (feed.reader.poll()) {
        this.#runStages(feed.reader.take(), feed.target);
      } else if (!feed.reader.isOver) {
        return;
      } else if (feed.reader.failure) {
        this.end(feed.reader.failure);
      } else {
        this.#feed = feed.previous;
      }
    }
  }

  /** Closes the innermost input first, as nested loops would. */
  protected async release(): Promise<void> {
    let failure: Failure | undefined;
    for (let feed = this.#feed; feed; feed = feed.previous) {
      try {
        await feed.reader.close();
      } catch (error) {
        failure ??= { error };
      }
    }
    if (failure) throw failure.error;
  }

  /** Takes an item through the stages. After a pause, `resumed` holds the first stage's answer. */
  #runStages(value: unknown, first: Link | undefined, resumed?: { answer: unknown }): void {
    let item = value;
    for (let link = first; link !== undefined; link = link.next) {
      const { machine, callback } = link;
      let answer = item;
      if (resumed !== undefined && link === first) {
        answer = resumed.answer;
      } else if (callback !== undefined && machine?.needsAnswer?.() !== false) {
        answer = machine?.carried ? callback(machine.carried(), item) : callback(item);
        if (isThenable(answer)) {
          this.#awaitAnswer(answer, item, link);
          return;
        }
      }
      if (machine === undefined) {
        if (link.kind === Builtin.Map) {
          item = answer;
          if (mayBeStream(item)) watch(item);
        } else if (!answer) return;
      } else if (!this.#accept(machine, item, answer, link.next)) {
        return;
      } else if (machine.output) {
        item = machine.output(item, answer);
      }
    }
    this.emit(item as T);
  }

  /** Gives a machine an item, and returns whether it has a single one to pass on. */
  #accept(machine: Machine, item: unknown, answer: unknown, next: Link | undefined): boolean {
    const verdict = machine.accept(item, answer);
    if (verdict & Verdict.Stop) {
      // Every feed on the stack leads into this stage or an earlier one, so none is needed.
      this.#nextToClose = this.#feed;
      this.#nextToEnd = next;
    }
    if (!(verdict & Verdict.Pass)) return false;
    if (machine.outputs) this.#push(machine.outputs(item, answer), next);
    return !machine.outputs;
  }

  #awaitAnswer(promise: PromiseLike<unknown>, item: unknown, link: Link): void {
    this.#pause(promise, (answer) => {
      // An answer that comes after the pass is over is dropped, unless it is an input to be closed.
      if (!this.isOver || link.machine?.outputs) this.#runStages(item, link, { answer });
    });
  }

  #pause(promise: PromiseLike<unknown>, resume: (value: unknown) => void): void {
    this.#isPaused = true;
    Promise.resolve(promise).then((value) => {
      this.#isPaused = false;
      try {
        resume(value);
      } catch (error) {
        this.#fail(error);
      }
      this.wake();
    }, this.#fail);
  }

  readonly #fail = (error: unknown): void => this.end({ error });

  #push(items: AsyncInput<unknown>, target: Link | undefined): void {
    if (isStream(items)) this[CLAIM]();
    const reader = new Reader(items, this.wake, openInner);
    if (this.isOver) reader.close().catch(ignore);
    else this.#feed = { reader, target, previous: this.#feed };
  }
}
