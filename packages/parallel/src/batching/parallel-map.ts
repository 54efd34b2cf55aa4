import { refuse, withRecipe } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type AsyncInput, type AsyncSeq, flatMap } from "@millrace/iter/async";
import { checkOptions, type Packed, packPlan, unpack } from "@millrace/task/extend";
import { stateOf } from "../executor/create-executor.ts";
import type { Executor, RunOptions } from "../executor/executor.ts";
import { transportOf } from "../executor/transport.ts";
import { checkSignal, checkTimeout } from "../internal/checks.ts";
import { type PackedSettled, Scheduler, type SchedulerOptions } from "./scheduler.ts";

/** How `parallelMap` runs its calls. */
export interface ParallelMapOptions extends RunOptions {
  /** Where the calls run. It is left open. */
  readonly executor: Executor;
  /** `false` yields results as they become ready, rather than in the order of the input. */
  readonly ordered?: boolean | undefined;
}

const OP = "parallelMap";

function inList(item: Packed): Packed {
  return typeof item === "string" ? `[${item}]` : { ...item, text: `[${item.text}]` };
}

/**
 * Yields what a task, or a recipe over tasks, gives for each item, computed by an executor.
 *
 * Quick items are sent in batches. Read-ahead is bounded, so a slow consumer slows the source.
 * After an error nothing more is sent, and the results that come before it are still yielded.
 * `timeout` is for each item.
 *
 * @example
 * import { toArray } from "@millrace/iter/async";
 *
 * const square = task("square", (x: number) => x * x);
 * await pipe([1, 2, 3], parallelMap(square, { executor: inline() }), toArray()); // => [1, 4, 9]
 */
export function parallelMap<T, U>(
  fn: (item: T) => U,
  options: ParallelMapOptions,
): (items: AsyncInput<T>) => AsyncSeq<Awaited<U>> {
  warnOfOptions("parallelMap", arguments[2], "Put all the options in one record");
  // This only checks `fn`. Each pass writes its own plan, with the bound values as they are then.
  packPlan(OP, fn);
  checkOptions(OP, options, ["executor", "ordered", "signal", "timeout"]);
  const { executor, ordered = true, signal, timeout = Number.POSITIVE_INFINITY } = options;
  const state = stateOf(OP, executor);
  if (typeof ordered !== "boolean") refuse(OP, "ordered", "true or false", ordered);
  checkSignal(OP, signal);
  checkTimeout(OP, timeout);

  const { encode, writePlan, submit } = transportOf(state.backend);
  const settings: SchedulerOptions<T> = {
    op: OP,
    getPlan: () => writePlan(OP, fn),
    ...state,
    signal,
    timeout,
    encode: (item) => inList(encode(OP, "item", item)),
    submit,
    packsResults: true,
    batchMs: 30,
    isOrdered: ordered,
    stopsAtFailure: true,
  };

  function* results(group: readonly PackedSettled[]): Generator<unknown> {
    for (const settled of group) {
      if (signal?.aborted) throw signal.reason;
      if ("error" in settled) throw settled.error;
      yield unpack(settled.text);
    }
  }

  function step(items: AsyncInput<T>): AsyncSeq<Awaited<U>> {
    const { getReader, [Symbol.iterator]: sync, [Symbol.asyncIterator]: async } = Object(items);
    if (!(getReader || sync || async)) {
      refuse(OP, "the input", "iterable, async iterable or a stream", items);
    }
    const settled = { [Symbol.asyncIterator]: () => new Scheduler(items, settings) };
    // A result comes back as text, so the type that `fn` declares for it cannot be checked.
    return flatMap(results)(settled) as AsyncSeq<Awaited<U>>;
  }
  return withRecipe(step, OP, [fn, Object.freeze({ ...options })]);
}
