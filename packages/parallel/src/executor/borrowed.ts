import { availableParallelism } from "node:os";
import { checkWholeNumber } from "@millrace/core/extend";
import { findIn, readPlan } from "@millrace/task/extend";
import { type Callable, perform } from "../calls/perform.ts";
import type { Backend, Batch } from "./backend.ts";
import type { Executor } from "./executor.ts";

/** A backend that hands each call to the `run` of a user's own executor, which stays theirs to close. */
export function borrowed(op: string, executor: Executor): Backend {
  const { concurrency = availableParallelism() } = executor;
  checkWholeNumber(op, "the executor's concurrency", concurrency, 1);
  const rebuilt = new WeakMap<Batch["plan"], Callable>();

  return {
    width: concurrency,
    async submit({ plan, calls, timeout }, report, signal): Promise<number> {
      const fn = rebuilt.get(plan) ?? readPlan(op, plan.text, findIn(op, plan.tasks));
      rebuilt.set(plan, fn);
      const options = Number.isFinite(timeout) ? { signal, timeout } : { signal };
      const run: Callable = (...args) => executor.run(fn, args, options);

      const start = performance.now();
      // The other calls are handed back, so that none waits behind this one while there is room.
      const outcome = await perform(op, run, calls[0] as string);
      if (!signal.aborted) report([outcome]);
      return performance.now() - start;
    },
    close: async () => {},
  };
}
