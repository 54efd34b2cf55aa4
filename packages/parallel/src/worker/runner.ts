import { AsyncLocalStorage } from "node:async_hooks";
import { inspect } from "node:util";
import {
  encodeFor,
  findIn,
  IsolatedCalls,
  type Packed,
  packFor,
  readPlan,
  type TaskInfo,
} from "@millrace/task/extend";
import { failure, type Outcome, timedOut } from "../calls/outcome.ts";
import { performPacked, SLICE_MS, timeToReport } from "../calls/perform.ts";
import { Journal, sharedNow } from "../threads/journal.ts";
import type { RunRequest, RunResult } from "../threads/messages.ts";

interface RunningBatch {
  readonly journal: Journal;
  /** Writes the running call's outcome, and those before it, as the thread is about to end. */
  fail(outcome: Outcome): void;
}

/** Runs batches inside a thread, and attributes each crash to the call that caused it. */
export class Runner {
  /** Plans by id, encoded until they are first rebuilt. The latest short plan is under `undefined`. */
  readonly #plans = new Map<number | undefined, Packed | IsolatedCalls<Packed>>();
  /** The number of the call that scheduled the code now running. */
  readonly #callContext = new AsyncLocalStorage<number>();
  #callNumber = 0;
  /** Set while a call runs. */
  #running: RunningBatch | undefined;

  constructor(
    private readonly tasks: readonly TaskInfo[],
    private readonly memory: SharedArrayBuffer,
  ) {
    process.on("uncaughtException", (error) => {
      if (!this.#running || this.#isFromEarlierCall) {
        process.emitWarning(`threads: an error was thrown outside any call: ${inspect(error)}`);
        return;
      }
      this.#running.fail(failure(error));
      process.exit(1);
    });
    process.on("exit", () => {
      if (this.#isFromEarlierCall) this.#running?.journal.end();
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
    const isolated = this.#callsFor(request);
    const journal = new Journal(this.memory);
    const encode = request.packsResults ? packFor : encodeFor;
    const overflow: Packed[] = [];
    let [done, ms, furthest] = [0, 0, -1];
    const write = (outcomes: readonly Packed[]): void => {
      done += outcomes.length;
      for (const outcome of outcomes) {
        const isWritten =
          overflow.length === 0 && typeof outcome === "string" && journal.write(outcome);
        if (!isWritten) overflow.push(outcome);
      }
    };
    const batch: RunningBatch = {
      journal,
      fail(outcome: Outcome): void {
        write(isolated.finish(outcome));
        write(isolated.flush());
      },
    };

    const start = sharedNow();
    const offset = start - performance.now();
    const hasLargePlan = request.plan.id !== undefined;
    let ended = start;
    while (done + isolated.held < calls.length && overflow.length === 0 && !journal.isStopped) {
      const position = done + isolated.held;
      // The clock is slow to read. Only a large plan's data takes time to check between two calls.
      const began = hasLargePlan ? performance.now() + offset : ended;
      if (position > 0 && began - start > SLICE_MS) break;
      const args = calls[position] as Packed;
      // A call that is made again may have changed its buffers, so the pool must send them anew.
      if (position <= furthest && typeof args !== "string") break;
      furthest = Math.max(furthest, position);
      journal.start(position, began);
      this.#running = batch;
      let outcome = this.#callContext.run(
        ++this.#callNumber,
        performPacked,
        op,
        isolated.fn,
        args,
        encode,
      );
      if (outcome instanceof Promise) outcome = await outcome;
      this.#running = undefined;
      journal.end();
      ended = performance.now() + offset;
      const took = ended - began;
      ms += took;
      write(isolated.finish(took > timeout ? timedOut(op, timeout) : outcome));
    }
    write(isolated.flush());
    return { ms: timeToReport(ms, isolated), overflow };
  }

  #callsFor({ op, plan: { text, id, evict = [] }, aliases }: RunRequest): IsolatedCalls<Packed> {
    for (const old of evict) this.#plans.delete(old);
    if (text !== undefined) this.#plans.set(id, text);
    const cached = this.#plans.get(id) as Packed | IsolatedCalls<Packed>;
    if (cached instanceof IsolatedCalls) return cached;

    const find = findIn(op, this.tasks);
    const fn = readPlan(op, cached, (name, identity) => {
      const alias = aliases.find((each) => each.name === name && each.inCaller === identity);
      return find(name, alias?.inThread ?? identity);
    });
    const isolated = new IsolatedCalls<Packed>(fn);
    this.#plans.set(id, isolated);
    return isolated;
  }
}
