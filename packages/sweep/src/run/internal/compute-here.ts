import { isThenable } from "@millrace/core/extend";
import { decodeValue } from "@millrace/task";
import { encodeFor, findIn, readPlan, writePlan } from "@millrace/task/extend";
import type { CellFunction } from "./cells.ts";
import { type Job, missing } from "./missing.ts";
import type { Run } from "./run.ts";

/** The function with its own copy of its bound values, which must stay as its keys describe them. */
function pinned(fn: CellFunction): CellFunction {
  const { text, tasks, isFixed } = writePlan("sweep", fn);
  return isFixed ? fn : (readPlan("sweep", text, findIn("sweep", tasks)) as CellFunction);
}

/** Resolves a turn after the abort, which lets a cell that is just returning be counted. */
function afterAbort(signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => signal.addEventListener("abort", () => setImmediate(resolve)));
}

/** The work of computing the missing cells on this thread, one at a time. */
export function computeHere(run: Run, given: CellFunction): () => Promise<void> {
  const { cells, tally, outbox, pace, signal } = run;
  const fn = outbox ? pinned(given) : given;
  let isAbandoned = false;

  function keep({ index, key }: Job, value: unknown): void {
    if (key === undefined) {
      tally.addComputed(index, value);
      return;
    }
    const text = encodeFor("sweep", "result", value);
    // A miss gives just what a hit will, even if the function goes on to change what it returned.
    tally.addComputed(index, typeof value === "object" ? decodeValue(text) : value);
    outbox?.add(key, text);
  }

  async function computeAll(): Promise<void> {
    for await (const jobs of missing(run)) {
      for (const job of jobs) {
        if (signal.aborted) return;
        try {
          const returned = fn(cells.at(job.index));
          keep(job, isThenable(returned) ? await returned : returned);
        } catch (error) {
          tally.addFailed(job.index, error);
        }
        if (isAbandoned) return;
        // A needless await would cost more than a cheap cell.
        const saving = run.saveIfDue(1);
        if (saving) await saving;
        if (pace.isSpent()) await pace.rest();
      }
    }
  }

  return async () => {
    // An abort does not wait for a cell that is stuck in an await.
    await Promise.race([afterAbort(signal), computeAll()]);
    isAbandoned = true;
  };
}
