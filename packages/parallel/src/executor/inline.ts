import { setImmediate as nextTurn } from "node:timers/promises";
import { findIn, readPlan } from "@millrace/task/extend";
import { type Outcome, timedOut } from "../calls/outcome.ts";
import { type Callable, perform, SLICE_MS } from "../calls/perform.ts";
import { onAbort } from "../internal/abort.ts";
import type { Batch, Report } from "./backend.ts";
import type { Executor } from "./executor.ts";
import { executorOver } from "./executor-over.ts";

/** A timer that is set for longer than this fires at once. */
const LONGEST_DELAY = 2_147_483_647;

/**
 * An executor that runs calls on this thread, for tests and debugging.
 *
 * It copies and refuses values as `threads` does, so what works here works there. It cannot
 * interrupt a call: one that overruns its time-out without awaiting fails when it returns.
 *
 * @example
 * const add = task("add", (a: number, b: number) => a + b);
 * await inline().run(add, [1, 2]); // => 3
 */
export function inline(): Executor {
  const rebuilt = new WeakMap<Batch["plan"], Callable>();

  async function submit(batch: Batch, report: Report, signal: AbortSignal): Promise<number> {
    const { op, plan, calls, timeout } = batch;
    // Timers and signals get their turn between batches.
    await nextTurn();
    const fn = rebuilt.get(plan) ?? readPlan(op, plan.text, findIn(op, plan.tasks));
    rebuilt.set(plan, fn);

    const start = performance.now();
    let now = start;
    for (const args of calls) {
      if (signal.aborted || now - start > SLICE_MS) break;
      const began = now;
      let outcome = perform(op, fn, args);
      if (typeof outcome !== "string") outcome = await limited(outcome, batch, began, signal);
      now = performance.now();
      report([now - began > timeout ? timedOut(op, timeout) : outcome]);
    }
    return now - start;
  }

  return executorOver({ width: 1, submit, close: async () => {} });
}

function limited(
  outcome: Promise<Outcome>,
  { op, timeout }: Batch,
  began: number,
  signal: AbortSignal,
): Promise<Outcome> {
  if (timeout > LONGEST_DELAY || signal.aborted) return outcome;
  return new Promise((resolve) => {
    const left = Math.max(0, began + timeout - performance.now());
    const timer = setTimeout(() => settle(timedOut(op, timeout)), left);
    const unlisten = onAbort(signal, () => clearTimeout(timer));
    function settle(first: Outcome): void {
      clearTimeout(timer);
      unlisten();
      resolve(first);
    }
    outcome.then(settle);
  });
}
