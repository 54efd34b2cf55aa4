/// <reference lib="esnext.disposable" preserve="true" />

/** What may end a call early. */
export interface RunOptions {
  /** Aborting it rejects the call with its reason, whether that is waiting or running. */
  readonly signal?: AbortSignal | undefined;
  /** The most milliseconds that the call may run, not counting its wait. Then a `TimeoutError`. */
  readonly timeout?: number | undefined;
}

/**
 * A place where tasks run. Every executor accepts and refuses the same functions and values.
 *
 * An object of your own with these methods works wherever an executor does, one `run` for each call.
 */
export interface Executor {
  /**
   * How many calls `parallelMap` and `sweep` keep under way, as in `{ ...inline(), concurrency: 8 }`.
   * A thread still runs one at a time. For an executor of your own, the default is one for each core.
   */
  readonly concurrency?: number;
  /**
   * Calls a task, or a recipe over tasks, with a copy of `args`, and gives a copy of its result.
   *
   * An error keeps its name, message, stack, cause, fields and standard class.
   */
  run<Args extends readonly unknown[], Result>(
    fn: (...args: Args) => Result,
    args: NoInfer<Readonly<Args>>,
    options?: RunOptions,
  ): Promise<Awaited<Result>>;
  /** Rejects every call that is running or waiting, and all later ones, and frees what it holds. */
  close(): Promise<void>;
  /** Calls `close`, for `await using`. */
  [Symbol.asyncDispose](): Promise<void>;
}
