import { unpackError } from "../../calls/errors.ts";
import type { Outcome } from "../../calls/outcome.ts";
import type { Report } from "../../executor/backend.ts";
import type { Link } from "../redis/link.ts";
import { type ReplyHeader, unpack } from "../redis/protocol.ts";

/** How long each wait for a reply blocks its connection. */
export const BLOCK_MS = 1000;

/** The milliseconds that a job's calls took, or `"lost"` if it vanished before any had an outcome. */
export type JobResult = number | "lost";

interface PendingJob {
  /** How many calls the job has, and how many of their outcomes have been reported. */
  readonly size: number;
  done: number;
  readonly report: Report;
  resolve(result: JobResult): void;
  reject(error: unknown): void;
}

/** Reads the Redis list on which workers reply to one caller, and settles the caller's jobs. */
export class ReplyReader {
  readonly #pending = new Map<string, PendingJob>();
  #isReading = false;

  constructor(
    private readonly link: Link,
    readonly key: string,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Reports the outcomes of a job's `size` calls as they arrive, and settles when the job ends. */
  expect(job: string, size: number, report: Report): Promise<JobResult> {
    return new Promise<JobResult>((resolve, reject) => {
      this.#pending.set(job, { size, done: 0, report, resolve, reject });
      if (!this.#isReading) this.#read().catch(this.onError);
    });
  }

  reject(job: string, error: unknown): void {
    this.#pending.get(job)?.reject(error);
    this.#pending.delete(job);
  }

  rejectAll(error: unknown): void {
    for (const job of this.#pending.keys()) this.reject(job, error);
  }

  async #read(): Promise<void> {
    const { link } = this;
    this.#isReading = true;
    while (this.#pending.size > 0) {
      link.revive();
      try {
        const popped = await link.within(link.redis.blpop(this.key, BLOCK_MS / 1000));
        if (popped) this.#deliver(...unpack<ReplyHeader>(popped[1]));
      } catch (error) {
        if (this.#pending.size > 0) throw error;
      }
    }
    this.#isReading = false;
  }

  #deliver({ job, from, end }: ReplyHeader, outcomes: readonly Outcome[]): void {
    const pending = this.#pending.get(job);
    if (!pending) return;
    // A job may run twice, and a reply may be lost, so take only the outcomes that come next.
    const { done, size } = pending;
    const next = from > done ? [] : outcomes.slice(done - from, size - from);
    pending.done += next.length;
    pending.report(next);
    if (end === undefined) return;
    if (end === "lost") pending.resolve(pending.done === 0 ? end : 0);
    else if ("refusal" in end) pending.reject(unpackError(end.refusal));
    else pending.resolve(end.ms);
    this.#pending.delete(job);
  }
}
