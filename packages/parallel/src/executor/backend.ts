import type { WrittenPlan } from "@millrace/task/extend";
import type { Outcome } from "../calls/outcome.ts";

/** Some calls of one function. All of it is text, but for the plan's tasks. */
export interface Batch {
  /** The public function that errors name. */
  readonly op: string;
  /**
   * The batches of one run share this object. With no `tasks`, as when the text came from another
   * machine, identities must match exactly.
   */
  readonly plan: Pick<WrittenPlan, "text" | "tasks">;
  /** The encoded list of arguments for each call. */
  readonly calls: readonly string[];
  /** The most milliseconds that each call may run. */
  readonly timeout: number;
}

/** Takes the outcomes of a batch's next calls. */
export type Report = (outcomes: readonly Outcome[]) => void;

/** Where calls run: all that one executor does differently from another. */
export interface Backend {
  /** How many batches keep it busy. */
  readonly width: number;
  /** How many to submit for each that can run, if they take a while to get there. Otherwise 1. */
  readonly depth?: number;
  /** Calls `listener` whenever `width` grows, until the function that this returns is called. */
  onWiden?(listener: () => void): () => void;
  /**
   * Runs a batch's calls in order, reports their outcomes, and gives the milliseconds that they
   * took. It may stop early: the calls that it has not reported are then to be submitted again.
   * It rejects only if no call of this plan can run.
   *
   * When `signal` aborts, it reports at once what has finished. Nobody waits for it after that.
   */
  submit(batch: Batch, report: Report, signal: AbortSignal): Promise<number>;
  /** Called once, after the signals of all its batches have aborted. */
  close(): Promise<void>;
}
