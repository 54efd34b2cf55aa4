import { isThenable } from "@millrace/core/extend";
import { decodeValue } from "@millrace/task";
import { encodeFor, findIn, IsolatedCalls, readPlan, writePlan } from "@millrace/task/extend";
import type { CellFunction } from "./cells.ts";
import { type MissingCell, missing } from "./missing.ts";
import type { Run } from "./run.ts";

/** How a cell ended. With a store, its value is encoded at once, before anything can change it. */
type Outcome = { value: unknown; text?: string } | { error: unknown };

type Calls = Pick<IsolatedCalls<Outcome>, "held" | "finish" | "flush"> & { fn: CellFunction };

/** Calls on a copy of the bound data, so that no change to it can put results under wrong keys. */
function isolated(fn: CellFunction): Calls {
  const { text, tasks, isFixed } = writePlan("sweep", fn);
  return isFixed ? direct(fn) : new IsolatedCalls(readPlan("sweep", text, findIn("sweep", tasks)));
}

function direct(fn: CellFunction): Calls {
  return { fn, held: 0, finish: (outcome) => [outcome], flush: () => [] };
}

function encoded(value: unknown): Outcome {
  const text = encodeFor("sweep", "result", value);
  // Keep a decoded copy: it equals what the store will give, even if `fn` later changes the value.
  return { value: typeof value === "object" ? decodeValue(text) : value, text };
}

/** Resolves one turn of the event loop after the abort, so a cell that is just returning still counts. */
function afterAbort(signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => signal.addEventListener("abort", () => setImmediate(resolve)));
}

/** Returns a function that computes the missing cells on this thread, one at a time. */
export function computeHere(run: Run, given: CellFunction): () => Promise<void> {
  const { cells, tally, writeBuffer, loopTimer, signal } = run;
  const calls = writeBuffer ? isolated(given) : direct(given);
  /** The cells in hand, of which the first `done` have been recorded. */
  let pending: MissingCell[] = [];
  let done = 0;
  let isAbandoned = false;

  function record(outcomes: readonly Outcome[]): void {
    for (const outcome of outcomes) {
      const { index, key } = pending[done++] as MissingCell;
      if ("error" in outcome) {
        tally.addFailed(index, outcome.error);
      } else {
        tally.addComputed(index, outcome.value);
        if (key !== undefined) writeBuffer?.add(key, outcome.text as string);
      }
    }
  }

  async function computePending(): Promise<void> {
    while (done + calls.held < pending.length && !signal.aborted) {
      const { fn, held } = calls;
      let outcome: Outcome;
      try {
        const returned = fn(cells.at((pending[done + held] as MissingCell).index));
        const value = isThenable(returned) ? await returned : returned;
        outcome = writeBuffer ? encoded(value) : { value };
      } catch (error) {
        outcome = { error };
      }
      if (isAbandoned) return;
      record(calls.finish(outcome));
      // A needless await would cost more than a cheap cell.
      const saving = run.saveIfDue(1);
      if (saving) await saving;
      if (loopTimer.shouldYield()) await loopTimer.yieldToEventLoop();
    }
  }

  async function computeAll(): Promise<void> {
    for await (const page of missing(run)) {
      pending = [...pending.slice(done), ...page];
      done = 0;
      await computePending();
    }
    record(calls.flush());
    // If the flush dropped some outcomes, their cells run again, and this time none is held.
    await computePending();
  }

  return async () => {
    try {
      // An abort does not wait for a cell that is stuck in an await.
      await Promise.race([afterAbort(signal), computeAll()]);
    } finally {
      isAbandoned = true;
      record(calls.flush());
    }
  };
}
