// One copy of this package may drive the backend of another, even of another release. So the names
// of the members below are fixed, and any new one must be optional.
import type { Packed } from "@millrace/task/extend";
import type { Outcome } from "../calls/outcome.ts";
import type { Plan } from "../calls/plans.ts";

/** Some calls of one function. Everything but the plan's tasks can be sent as text. */
export interface Batch {
  /** The public function to name in errors. */
  readonly op: string;
  /**
   * The function to call. The batches of one pass share this object. If `tasks` is empty, as when
   * the text came from another machine, a thread accepts only identities that match exactly.
   */
  readonly plan: Plan;
  /** The encoded list of arguments for each call. */
  readonly calls: readonly string[];
  /** The most milliseconds that each call may run. */
  readonly timeout: number;
}

/** A batch whose values may have their typed arrays beside the text, as bytes. */
export interface PackedBatch extends Omit<Batch, "plan" | "calls"> {
  readonly plan: Omit<Plan, "text"> & { readonly text: Packed };
  readonly calls: readonly Packed[];
  /** Whether results may be packed too. Otherwise they are text. */
  readonly packsResults?: boolean;
}

/** Receives the outcomes of a batch's calls, in order, some at a time. */
export type Report<Form = Outcome> = (outcomes: readonly Form[]) => void;

export type SubmitPacked = (
  batch: PackedBatch,
  report: Report<Packed>,
  signal: AbortSignal,
) => Promise<number>;

/** Runs batches. It is the only part in which `inline`, `threads` and `queue` differ. */
export interface Backend {
  /** How many batches it can run at once. */
  readonly width: number;
  /** How many batches to submit for each that can run, to hide their time in transit: 1. */
  readonly depth?: number;
  /** Calls `listener` whenever `width` grows. Returns a function that removes the listener. */
  onWiden?(listener: () => void): () => void;
  /**
   * Runs a batch's calls in order, reports their outcomes, and returns the milliseconds that they
   * took. It may stop early, and the calls that it has not reported must then be submitted again.
   * It rejects only if no call of this plan can run.
   *
   * When `signal` aborts, it reports at once what has finished. Nobody waits for it after that.
   */
  submit(batch: Batch, report: Report, signal: AbortSignal): Promise<number>;
  /** `submit` for packed values. It leaves their buffers as they are, so they can be submitted again. */
  readonly submitPacked?: SubmitPacked | undefined;
  /** Called once, after the signals of all its batches have aborted. */
  close(): Promise<void>;
}

/** What an executor holds. `parallelMap` and `runEach` use it to submit batches directly. */
export interface ExecutorState {
  readonly backend: Backend;
  /** Aborts when the executor is closed. */
  readonly closed: AbortSignal;
}
