import { unpackError } from "../../calls/errors.ts";
import type { Outcome } from "../../calls/outcome.ts";
import type { Report } from "../../executor/backend.ts";
import type { Link } from "../redis/link.ts";
import { type Receipt, unpack } from "../redis/protocol.ts";

const BLOCK_MS = 1000;

/** The milliseconds that a job's calls took, or that it vanished before any had an outcome. */
export type Finish = number | "lost";

interface Awaited {
  readonly size: number;
  done: number;
  readonly report: Report;
  resolve(finish: Finish): void;
  reject(error: unknown): void;
}

/** The list on which workers answer one caller, and the jobs that it is waiting for. */
export class Inbox {
  readonly #awaited = new Map<string, Awaited>();
  #isReading = false;

  constructor(
    private readonly link: Link,
    readonly key: string,
    private readonly onFault: (error: unknown) => void,
  ) {}

  /** Reports the outcomes of a job's `size` calls as they come, until it ends. */
  expect(job: string, size: number, report: Report): Promise<Finish> {
    return new Promise<Finish>((resolve, reject) => {
      this.#awaited.set(job, { size, done: 0, report, resolve, reject });
      if (!this.#isReading) this.#read().catch(this.onFault);
    });
  }

  reject(job: string, error: unknown): void {
    this.#awaited.get(job)?.reject(error);
    this.#awaited.delete(job);
  }

  rejectAll(error: unknown): void {
    for (const job of this.#awaited.keys()) this.reject(job, error);
  }

  async #read(): Promise<void> {
    const { link } = this;
    this.#isReading = true;
    while (this.#awaited.size > 0) {
      link.revive();
      try {
        const popped = await link.within(link.redis.blpop(this.key, BLOCK_MS / 1000), BLOCK_MS);
        if (popped) this.#deliver(...unpack<Receipt>(popped[1]));
      } catch (error) {
        if (this.#awaited.size > 0) throw error;
      }
    }
    this.#isReading = false;
  }

  #deliver({ job, from, end }: Receipt, outcomes: readonly Outcome[]): void {
    const awaited = this.#awaited.get(job);
    if (!awaited) return;
    // A job may run twice, and a message may be lost, so only the outcomes that are due are taken.
    const { done, size } = awaited;
    const due = from > done ? [] : outcomes.slice(done - from, size - from);
    awaited.done += due.length;
    awaited.report(due);
    if (end === undefined) return;
    if (end === "lost") awaited.resolve(awaited.done === 0 ? end : 0);
    else if ("refusal" in end) awaited.reject(unpackError(end.refusal));
    else awaited.resolve(end.ms);
    this.#awaited.delete(job);
  }
}
