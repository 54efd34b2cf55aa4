import { setImmediate as nextTurn } from "node:timers/promises";
import { type Outcome, timedOut } from "../calls/outcome.ts";
import { perform, SLICE_MS } from "../calls/perform.ts";
import { functionOf } from "../calls/plans.ts";
import { onAbort } from "../internal/abort.ts";
import type { Batch, Report } from "./backend.ts";
import { createExecutor } from "./create-executor.ts";
import type { Executor } from "./executor.ts";

/** A timer that is set for longer than this fires at once. */
const MAX_DELAY_MS = 2_147_483_647;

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
  return createExecutor({ width: 1, submit, close: async () => {} });
}

async function submit(batch: Batch, report: Report, signal: AbortSignal): Promise<number> {
  const { op, plan, calls, timeout } = batch;
  // Let timers and signal handlers run between batches.
  await nextTurn();
  const fn = functionOf(op, plan);

  const start = performance.now();
  let now = start;
  for (const args of calls) {
    if (signal.aborted || now - start > SLICE_MS) break;
    const began = now;
    let outcome = perform(op, fn, args);
    if (typeof outcome !== "string") outcome = await withTimeout(outcome, batch, began, signal);
    now = performance.now();
    report([now - began > timeout ? timedOut(op, timeout) : outcome]);
  }
  return now - start;
}

function withTimeout(
  outcome: Promise<Outcome>,
  { op, timeout }: Batch,
  began: number,
  signal: AbortSignal,
): Promise<Outcome> {
  if (timeout > MAX_DELAY_MS || signal.aborted) return outcome;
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
