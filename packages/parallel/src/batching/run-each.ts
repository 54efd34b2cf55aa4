import { stateOf } from "../executor/create-executor.ts";
import type { Executor, RunOptions } from "../executor/executor.ts";
import { transportOf } from "../executor/transport.ts";
import { checkSignal, checkTimeout } from "../internal/checks.ts";
import { Scheduler, type SchedulerOptions, type Settled } from "./scheduler.ts";

/**
 * Makes many calls of one function, and yields how they ended, in groups, as they finish.
 *
 * It reads `calls` lazily, batches them by their measured time, and bounds what is in flight. A call
 * that fails is yielded with its error. The iterator throws only when no call can run any more, and
 * first yields all that had finished. Bound values are read at once. Error messages begin with `op`.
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
  const state = stateOf(op, executor);
  const { encode, writePlan, submit } = transportOf(state.backend);
  const plan = writePlan(op, fn);
  const settings: SchedulerOptions<readonly unknown[]> = {
    op,
    getPlan: () => plan,
    ...state,
    signal,
    timeout,
    encode: (args) => encode(op, "args", args),
    submit,
    packsResults: false,
    // A call of 5 ms gets a batch to itself, so that its result can be saved before the next one starts.
    batchMs: 8,
    isOrdered: false,
    stopsAtFailure: false,
  };
  // Without `packsResults`, every result is text.
  return {
    [Symbol.asyncIterator]: () =>
      new Scheduler(calls, settings) as AsyncIterator<readonly Settled[]>,
  };
}
