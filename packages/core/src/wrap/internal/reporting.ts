import type { Callable } from "../../internal/types.ts";

/** Every host has this, but the language's own types do not. */
declare const performance: { now(): number };

/** What one step did. It has an `output` or an `error`, never both. */
export interface TraceEvent {
  /** Counted from 1, in the order in which the steps run. */
  readonly position: number;
  /** The step as `explain` prints it. */
  readonly name: string;
  /** The first argument, which for any step but the first is the only one. */
  readonly input: unknown;
  /** Every argument. */
  readonly args: readonly unknown[];
  /** What it returned. */
  readonly output?: unknown;
  /** What it threw. */
  readonly error?: unknown;
  /** The time that it took, in milliseconds. */
  readonly ms: number;
}

/** The step, telling `onStep` of each call as it ends. */
export function reporting(
  step: Callable,
  position: number,
  name: string,
  onStep: (event: TraceEvent) => unknown,
): Callable {
  return function (...args) {
    const start = performance.now();
    const report = (outcome: Pick<TraceEvent, "output" | "error">): void => {
      onStep({ position, name, input: args[0], args, ...outcome, ms: performance.now() - start });
    };
    const succeed = (output: unknown): unknown => {
      report({ output });
      return output;
    };
    const fail = (error: unknown): never => {
      report({ error });
      throw error;
    };

    let output: unknown;
    try {
      output = step.apply(this, args);
    } catch (error) {
      fail(error);
    }
    return output instanceof Promise ? output.then(succeed, fail) : succeed(output);
  };
}
