import { setImmediate as nextTurn } from "node:timers/promises";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type Outcome, timedOut } from "../calls/outcome.ts";
import { perform } from "../calls/perform.ts";
import { onAbort } from "../internal/abort.ts";
import type { Batch, Report } from "./backend.ts";
import { createExecutor } from "./create-executor.ts";
import type { Executor } from "./executor.ts";
import { runHere } from "./run-here.ts";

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
  warnOfOptions("inline", arguments[0]);
  return createExecutor({ width: 1, submit, close: async () => {} });
}

async function submit(batch: Batch, report: Report, signal: AbortSignal): Promise<number> {
  const { op, timeout } = batch;
  const late = Number.isFinite(timeout) ? timedOut(op, timeout) : undefined;
  // Let timers and signal handlers run between batches.
  await nextTurn();
  return runHere(batch, report, signal, {
    call(fn, args) {
      if (late === undefined) return perform(op, fn, args);
      const deadline = performance.now() + timeout;
      const unlessLate = (outcome: Outcome): Outcome =>
        performance.now() > deadline ? late : outcome;
      const outcome = perform(op, fn, args);
      if (typeof outcome === "string") return unlessLate(outcome);
      return withDeadline(outcome.then(unlessLate), deadline, late, signal);
    },
    mayStillRun: (outcome) => outcome === late,
    stopsEarly: false,
  });
}

/** Gives `late` if `outcome` has not settled by the deadline. */
function withDeadline(
  outcome: Promise<Outcome>,
  deadline: number,
  late: Outcome,
  signal: AbortSignal,
): Promise<Outcome> {
  const left = Math.max(0, deadline - performance.now());
  if (left > MAX_DELAY_MS || signal.aborted) return outcome;
  return new Promise((resolve) => {
    const timer = setTimeout(() => settle(late), left);
    const unlisten = onAbort(signal, () => clearTimeout(timer));
    function settle(first: Outcome): void {
      clearTimeout(timer);
      unlisten();
      resolve(first);
    }
    outcome.then(settle);
  });
}
