import { findIn, IsolatedCalls, readPlan } from "@millrace/task/extend";
import type { Outcome } from "../calls/outcome.ts";
import { BATCH_CHARACTERS, type Callable, SLICE_MS, timeToReport } from "../calls/perform.ts";
import type { Plan } from "../calls/plans.ts";
import type { Batch, Report } from "./backend.ts";

/** How a backend makes one call on this thread. */
export interface Caller {
  /** It neither throws nor rejects. */
  call(fn: Callable, args: string): Outcome | Promise<Outcome>;
  /** Whether a call with this outcome may have been left running. */
  mayStillRun(outcome: Outcome): boolean;
  /** Whether to end the batch as soon as an outcome can be reported. */
  readonly stopsEarly: boolean;
}

/** Each plan's function, and the copies of it that no batch is using. */
const rebuilt = /* @__PURE__ */ new WeakMap<
  Plan,
  { readonly original: Callable; readonly idle: IsolatedCalls<Outcome>[] }
>();

/** Runs a batch on this thread, as `Backend.submit` describes. Batches that overlap share no data. */
export async function runHere(
  { op, plan, calls }: Batch,
  report: Report,
  signal: AbortSignal,
  caller: Caller,
): Promise<number> {
  const copies = rebuilt.get(plan) ?? {
    original: readPlan(op, plan.text, findIn(op, plan.tasks)),
    idle: [],
  };
  rebuilt.set(plan, copies);
  const isolated = copies.idle.pop() ?? new IsolatedCalls<Outcome>(copies.original);

  const start = performance.now();
  let [done, characters, ms] = [0, 0, 0];
  let isReusable = true;
  while (done + isolated.held < calls.length && isReusable && !signal.aborted) {
    const began = performance.now();
    if (characters > 0 && began - start > SLICE_MS) break;
    if (characters > BATCH_CHARACTERS) break;
    let outcome = caller.call(isolated.fn, calls[done + isolated.held] as string);
    if (typeof outcome !== "string") outcome = await outcome;
    ms += performance.now() - began;
    characters += outcome.length;
    isReusable = !caller.mayStillRun(outcome);
    const released = isolated.finish(outcome);
    done += released.length;
    report(released);
    if (caller.stopsEarly && done > 0) break;
  }
  report(isolated.flush());
  if (isReusable) copies.idle.push(isolated);
  return timeToReport(ms, isolated);
}
