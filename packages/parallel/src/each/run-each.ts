import { encodeFor, writePlan } from "@millrace/task/extend";
import { engineOf } from "../executor/engine.ts";
import type { Executor, RunOptions } from "../executor/executor.ts";
import { checkSignal, checkTimeout } from "../internal/checks.ts";
import { groups } from "./groups.ts";
import type { Job, Settled } from "./schedule.ts";

/**
 * Makes many calls of one function, and yields how they ended, in groups, as they finish.
 *
 * It reads `calls` lazily, batches them by their measured time, and bounds what is in flight. One
 * call's fault is a `Settled`. It throws only when nothing can go on, and first yields all that had
 * finished. Bound values are read now. Errors name `op`.
 *
 * @example
 * const double = task("double", (x: number) => 2 * x);
 * const settled = runEach("all", double, [[4]], { executor: inline() });
 * await settled[Symbol.asyncIterator]().next(); // => { done: false, value: [{ index: 0, text: "8" }] }
 */
export function runEach(
  op: string,
  fn: unknown,
  calls: Iterable<readonly unknown[]> | AsyncIterable<readonly unknown[]>,
  options: RunOptions & { readonly executor: Executor },
): AsyncIterable<readonly Settled[]> {
  const { executor, signal, timeout = Number.POSITIVE_INFINITY } = options;
  checkSignal(op, signal);
  checkTimeout(op, timeout);
  const job: Job<readonly unknown[]> = {
    op,
    plan: writePlan(op, fn),
    engine: engineOf(op, executor),
    signal,
    timeout,
    input: calls,
    encode: (args) => encodeFor(op, "args", args),
    // A call of 5 ms travels alone, so that its result can be saved before the next one starts.
    batchMs: 8,
    isOrdered: false,
    stopsAtFailure: false,
  };
  return { [Symbol.asyncIterator]: () => groups(() => job) };
}
