import { availableParallelism } from "node:os";
import { checkWholeNumber } from "@millrace/core/extend";
import { type Callable, perform } from "../calls/perform.ts";
import { functionOf } from "../calls/plans.ts";
import type { Backend } from "./backend.ts";
import type { Executor } from "./executor.ts";

/** A backend that passes each call to the `run` of a user's own executor. It never closes that. */
export function customBackend(op: string, executor: Executor): Backend {
  const { concurrency = availableParallelism() } = executor;
  checkWholeNumber(op, "the executor's concurrency", concurrency, 1);

  return {
    width: concurrency,
    async submit({ plan, calls, timeout }, report, signal): Promise<number> {
      const fn = functionOf(op, plan);
      const options = Number.isFinite(timeout) ? { signal, timeout } : { signal };
      const run: Callable = (...args) => executor.run(fn, args, options);

      const start = performance.now();
      // Run only the first call. The rest are submitted again, and so can run alongside it.
      const outcome = await perform(op, run, calls[0] as string);
      if (!signal.aborted) report([outcome]);
      return performance.now() - start;
    },
    close: async () => {},
  };
}
