import { AsyncLocalStorage } from "node:async_hooks";
import { inspect } from "node:util";
import { findIn, readPlan, type TaskInfo } from "@millrace/task/extend";
import { failure, timedOut } from "../calls/outcome.ts";
import { type Callable, perform, SLICE_MS } from "../calls/perform.ts";
import { Journal, sharedNow } from "../threads/journal.ts";
import type { RunRequest, RunResult } from "../threads/messages.ts";

/** Runs batches inside a thread, and attributes each crash to the call that caused it. */
export class Runner {
  /** Plans by id, as text until they are first rebuilt. The latest short plan is under `undefined`. */
  readonly #plans = new Map<number | undefined, string | Callable>();
  /** The number of the call that scheduled the code now running. */
  readonly #callContext = new AsyncLocalStorage<number>();
  #callNumber = 0;
  /** Set while a call runs. */
  #journal: Journal | undefined;

  constructor(
    private readonly tasks: readonly TaskInfo[],
    private readonly memory: SharedArrayBuffer,
  ) {
    process.on("uncaughtException", (error) => {
      if (!this.#journal || this.#isFromEarlierCall) {
        process.emitWarning(`threads: an error was thrown outside any call: ${inspect(error)}`);
        return;
      }
      this.#journal.write(failure(error));
      process.exit(1);
    });
    process.on("exit", () => {
      if (this.#isFromEarlierCall) this.#journal?.undoStart();
    });
  }

  get isInsideCall(): boolean {
    return this.#callContext.getStore() !== undefined;
  }

  /** Whether the code now running was scheduled by a call that has already returned. */
  get #isFromEarlierCall(): boolean {
    return (this.#callContext.getStore() ?? this.#callNumber) !== this.#callNumber;
  }

  async run(request: RunRequest): Promise<RunResult> {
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
      let outcome = this.#callContext.run(++this.#callNumber, perform, op, fn, args);
      if (typeof outcome !== "string") outcome = await outcome;
      this.#journal = undefined;
      now = performance.now() + offset;
      if (now - began > timeout) outcome = timedOut(op, timeout);
      if (!journal.write(outcome)) {
        // The journal is full, so the outcome goes in the reply. The pool must not time the call out.
        journal.undoStart();
        return { ms: now - start, overflow: outcome };
      }
    }
    return { ms: now - start };
  }

  #functionFor({ op, plan: { text, id, evict = [] }, aliases }: RunRequest): Callable {
    for (const old of evict) this.#plans.delete(old);
    if (text !== undefined) this.#plans.set(id, text);
    const cached = this.#plans.get(id) as string | Callable;
    if (typeof cached !== "string") return cached;

    const find = findIn(op, this.tasks);
    const fn = readPlan(op, cached, (name, identity) => {
      const alias = aliases.find((each) => each.name === name && each.inCaller === identity);
      return find(name, alias?.inThread ?? identity);
    });
    this.#plans.set(id, fn);
    return fn;
  }
}
