import { availableParallelism } from "node:os";
import { checkWholeNumber } from "@millrace/core/extend";
import { isFailure } from "../calls/outcome.ts";
import { perform } from "../calls/perform.ts";
import type { Backend, Report } from "./backend.ts";
import type { Executor } from "./executor.ts";
import { runHere } from "./run-here.ts";

/** A backend that passes each call to the `run` of a user's own executor. It never closes that. */
export function customBackend(op: string, executor: Executor): Backend {
  const { concurrency = availableParallelism() } = executor;
  checkWholeNumber(op, "the executor's concurrency", concurrency, 1);

  return {
    width: concurrency,
    submit(batch, report, signal): Promise<number> {
      const { timeout } = batch;
      const hasTimeout = Number.isFinite(timeout);
      const options = hasTimeout ? { signal, timeout } : { signal };
      const reportUnlessAborted: Report = (outcomes) => {
        if (!signal.aborted) report(outcomes);
      };
      return runHere(batch, reportUnlessAborted, signal, {
        call: (fn, args) => perform(op, (...list) => executor.run(fn, list, options), args),
        mayStillRun: (outcome) => hasTimeout && isFailure(outcome),
        // The rest of the batch is submitted again, and so can run alongside other calls.
        stopsEarly: true,
      });
    },
    close: async () => {},
  };
}
