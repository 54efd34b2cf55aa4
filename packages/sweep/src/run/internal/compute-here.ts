import { isThenable } from "@millrace/core/extend";
import { decodeValue } from "@millrace/task";
import { encodeFor, findIn, readPlan, writePlan } from "@millrace/task/extend";
import type { CellFunction } from "./cells.ts";
import { type MissingCell, missing } from "./missing.ts";
import type { Run } from "./run.ts";

/** Copies the function's bound values, so that changing them later cannot put results under wrong keys. */
function withCopiedBindings(fn: CellFunction): CellFunction {
  const { text, tasks, isFixed } = writePlan("sweep", fn);
  return isFixed ? fn : (readPlan("sweep", text, findIn("sweep", tasks)) as CellFunction);
}

/** Resolves one turn of the event loop after the abort, so a cell that is just returning still counts. */
function afterAbort(signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => signal.addEventListener("abort", () => setImmediate(resolve)));
}

/** Returns a function that computes the missing cells on this thread, one at a time. */
export function computeHere(run: Run, given: CellFunction): () => Promise<void> {
  const { cells, tally, writeBuffer, loopTimer, signal } = run;
  const fn = writeBuffer ? withCopiedBindings(given) : given;
  let isAbandoned = false;

  function record({ index, key }: MissingCell, value: unknown): void {
    if (key === undefined) {
      tally.addComputed(index, value);
      return;
    }
    const text = encodeFor("sweep", "result", value);
    // Keep a decoded copy: it equals what the store will give, even if `fn` later changes the value.
    tally.addComputed(index, typeof value === "object" ? decodeValue(text) : value);
    writeBuffer?.add(key, text);
  }

  async function computeAll(): Promise<void> {
    for await (const page of missing(run)) {
      for (const cell of page) {
        if (signal.aborted) return;
        try {
          const returned = fn(cells.at(cell.index));
          record(cell, isThenable(returned) ? await returned : returned);
        } catch (error) {
          tally.addFailed(cell.index, error);
        }
        if (isAbandoned) return;
        // A needless await would cost more than a cheap cell.
        const saving = run.saveIfDue(1);
        if (saving) await saving;
        if (loopTimer.shouldYield()) await loopTimer.yieldToEventLoop();
      }
    }
  }

  return async () => {
    // An abort does not wait for a cell that is stuck in an await.
    await Promise.race([afterAbort(signal), computeAll()]);
    isAbandoned = true;
  };
}
