import { failure, type Outcome, timedOut } from "../calls/outcome.ts";
import type { Batch, Report } from "../executor/backend.ts";
import { onAbort } from "../internal/abort.ts";
import { sharedNow } from "./journal.ts";
import type { Alias } from "./messages.ts";
import type { Thread } from "./thread.ts";

/** How often a running batch's journal is read, for new outcomes and for a call that has timed out. */
const POLL_MS = 20;

/** Runs a batch on a thread that has loaded its module, as `Backend.submit` describes. */
export async function runBatch(
  thread: Thread,
  aliases: readonly Alias[],
  batch: Batch,
  report: Report,
  signal: AbortSignal,
): Promise<number> {
  const { op, timeout } = batch;
  const { journal } = thread;
  const start = sharedNow();
  let done = 0;
  let isStopped = false;

  function forward(outcomes: readonly Outcome[]): void {
    if (isStopped) return;
    done += outcomes.length;
    report(outcomes);
  }

  /** Reports the new outcomes, and tells whether a call was still running. */
  function collect(): boolean {
    const { started } = journal;
    forward(journal.read());
    return started > done;
  }

  /** Reports the `last` outcomes, and ignores whatever the thread does afterwards. */
  function stop(last: readonly Outcome[]): void {
    journal.stop();
    forward(last);
    isStopped = true;
  }

  journal.clear();
  const unlisten = onAbort(signal, () => stop(journal.read()));
  const timer = setInterval(() => {
    if (!collect() || sharedNow() - journal.startedAt <= timeout) return;
    stop([timedOut(op, timeout)]);
    thread.end();
  }, POLL_MS);

  try {
    const { ms, overflow } = await thread.run(batch, aliases);
    collect();
    if (overflow !== undefined) forward([overflow]);
    return ms;
  } catch (error) {
    if (thread.isAlive) throw error;
    // The thread has ended. If a call was running, that call fails. If none was, the rest are submitted
    // again, unless this new thread ran nothing at all, as the next would then do the same.
    if (collect()) forward([failure(crashError(op, error))]);
    else if (done === 0 && !isStopped && !thread.hasRun) throw crashError(op, error);
    return sharedNow() - start;
  } finally {
    thread.hasRun = true;
    clearInterval(timer);
    unlisten();
  }
}

function crashError(op: string, cause: unknown): Error {
  const { message = String(cause), code } = Object(cause);
  const error = new Error(`${op}: the thread ended during this call: ${message}`, { cause });
  return code === undefined ? error : Object.assign(error, { code });
}
