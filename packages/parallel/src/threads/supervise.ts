import { failure, type Outcome, timedOut } from "../calls/outcome.ts";
import type { Batch, Report } from "../executor/backend.ts";
import { onAbort } from "../internal/abort.ts";
import { sharedNow } from "./journal.ts";
import type { Alias } from "./messages.ts";
import type { Thread } from "./thread.ts";

/** How often a long batch is looked at, for results and for a call that is out of time. */
const LOOK_MS = 20;

/** Runs a batch on a thread that has loaded its module, as `Backend.submit` describes. */
export async function supervise(
  thread: Thread,
  aliases: readonly Alias[],
  { op, plan, calls, timeout }: Batch,
  report: Report,
  signal: AbortSignal,
): Promise<number> {
  const { journal } = thread;
  const start = sharedNow();
  let done = 0;
  let isGivenUp = false;

  function pass(outcomes: readonly Outcome[]): void {
    if (isGivenUp) return;
    done += outcomes.length;
    report(outcomes);
  }

  /** Passes on what has finished, and tells whether a call was still running. */
  function collect(): boolean {
    const { started } = journal;
    pass(journal.read());
    return started > done;
  }

  function giveUp(last: readonly Outcome[]): void {
    journal.stop();
    pass(last);
    isGivenUp = true;
  }

  journal.clear();
  const unlisten = onAbort(signal, () => giveUp(journal.read()));
  const timer = setInterval(() => {
    if (!collect() || sharedNow() - journal.startedAt <= timeout) return;
    giveUp([timedOut(op, timeout)]);
    thread.end();
  }, LOOK_MS);

  try {
    const delivery = thread.plans.deliver(plan.text);
    const { ms, overflow } = await thread.run({ op, plan: delivery, aliases, calls, timeout });
    collect();
    if (overflow !== undefined) pass([overflow]);
    return ms;
  } catch (error) {
    if (thread.isAlive) throw error;
    if (collect()) pass([failure(crash(op, error))]);
    else if (done === 0 && !isGivenUp && !thread.hasRun) throw crash(op, error);
    return sharedNow() - start;
  } finally {
    thread.hasRun = true;
    clearInterval(timer);
    unlisten();
  }
}

function crash(op: string, cause: unknown): Error {
  const { message = String(cause), code } = Object(cause);
  const error = new Error(`${op}: the thread ended during this call: ${message}`, { cause });
  return code === undefined ? error : Object.assign(error, { code });
}
