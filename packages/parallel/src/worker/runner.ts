import { AsyncLocalStorage } from "node:async_hooks";
import { inspect } from "node:util";
import { findIn, readPlan, type TaskInfo } from "@millrace/task/extend";
import { failure, timedOut } from "../calls/outcome.ts";
import { type Callable, perform, SLICE_MS } from "../calls/perform.ts";
import { Journal, sharedNow } from "../threads/journal.ts";
import type { Ran, RunRequest } from "../threads/messages.ts";

/** Runs batches inside a thread, and sees that a fault is laid on the call that caused it. */
export class Runner {
  /** Large plans: the text, until it has been rebuilt. */
  readonly #kept = new Map<number | undefined, string | Callable>();
  /** The number of the call that scheduled the code now running. */
  readonly #owner = new AsyncLocalStorage<number>();
  #calls = 0;
  /** Set while a call runs. */
  #journal: Journal | undefined;

  constructor(
    private readonly tasks: readonly TaskInfo[],
    private readonly memory: SharedArrayBuffer,
  ) {
    process.on("uncaughtException", (error) => {
      if (!this.#journal || this.#isLeftOver) {
        process.emitWarning(`threads: an error was thrown outside any call: ${inspect(error)}`);
        return;
      }
      this.#journal.write(failure(error));
      process.exit(1);
    });
    process.on("exit", () => {
      if (this.#isLeftOver) this.#journal?.excuse();
    });
  }

  get isInsideCall(): boolean {
    return this.#owner.getStore() !== undefined;
  }

  /** Whether the code now running was scheduled by a call that has already returned. */
  get #isLeftOver(): boolean {
    return (this.#owner.getStore() ?? this.#calls) !== this.#calls;
  }

  async run(request: RunRequest): Promise<Ran> {
    const { op, calls, timeout } = request;
    const fn = this.#functionFor(request);
    const journal = new Journal(this.memory);
    const start = sharedNow();
    const offset = start - performance.now();
    let now = start;
    for (const args of calls) {
      if (journal.isStopped || now - start > SLICE_MS) break;
      const began = now;
      journal.start(began);
      this.#journal = journal;
      let outcome = this.#owner.run(++this.#calls, perform, op, fn, args);
      if (typeof outcome !== "string") outcome = await outcome;
      this.#journal = undefined;
      now = performance.now() + offset;
      if (now - began > timeout) outcome = timedOut(op, timeout);
      if (!journal.write(outcome)) {
        // Its outcome is on its way, so the pool must not time it out.
        journal.excuse();
        return { ms: now - start, overflow: outcome };
      }
    }
    return { ms: now - start };
  }

  #functionFor({ op, plan: { text, id, forget = [] }, aliases }: RunRequest): Callable {
    for (const old of forget) this.#kept.delete(old);
    if (text !== undefined) this.#kept.set(id, text);
    const kept = this.#kept.get(id) as string | Callable;
    if (typeof kept !== "string") return kept;

    const find = findIn(op, this.tasks);
    const fn = readPlan(op, kept, (name, identity) => {
      const alias = aliases.find((each) => each.name === name && each.asked === identity);
      return find(name, alias?.here ?? identity);
    });
    this.#kept.set(id, fn);
    return fn;
  }
}
