import { failure } from "../../calls/outcome.ts";
import type { Backend, Batch, Report } from "../../executor/backend.ts";
import { Semaphore } from "../../internal/semaphore.ts";
import { checkMayOpenPool } from "../../threads/nesting.ts";
import type { Address } from "../redis/address.ts";
import { loadPeers, type Peers } from "../redis/peers.ts";
import { MAX_ATTEMPTS } from "../redis/protocol.ts";
import { Session, type SessionListener } from "./session.ts";

const WARN_AFTER_MS = 2000;

/** Sends each batch as a job once the workers have room for it, and again if Redis loses it. */
export class QueueBackend implements Backend, SessionListener {
  /** The number of threads of all the workers, or 1 if there are none. */
  width = 1;
  /** For each thread one job runs and one waits, so that no thread waits for the caller. */
  readonly depth = 2;
  readonly #jobLimit = new Semaphore(this.width * this.depth);
  readonly #widenListeners = new Set<() => void>();
  #peers: Promise<Peers> | undefined;
  #session: Session | undefined;
  #noWorkersSince: number | undefined;
  #hasWarned = false;

  constructor(
    private readonly address: Address,
    private readonly workerTimeout: number,
  ) {}

  onWiden(listener: () => void): () => void {
    this.#widenListeners.add(listener);
    return () => this.#widenListeners.delete(listener);
  }

  async submit(batch: Batch, report: Report, signal: AbortSignal): Promise<number> {
    checkMayOpenPool();
    this.#peers ??= loadPeers("queue");
    const peers = await this.#peers;
    await this.#jobLimit.acquire(signal);
    try {
      for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
        signal.throwIfAborted();
        if (!this.#session?.isOpen) this.#session = new Session(peers, this.address, this);
        const ms = await this.#session.run(batch, report, signal);
        if (ms !== "lost") return ms;
      }
      const message = `${batch.op}: the job for this call vanished from Redis ${MAX_ATTEMPTS} times. See that nothing removes jobs, and that maxmemory-policy is noeviction`;
      report(Array(batch.calls.length).fill(failure(new Error(message))));
      return 0;
    } finally {
      this.#jobLimit.release();
    }
  }

  async close(): Promise<void> {
    await this.#session?.close();
  }

  onBusy(): void {
    // Time spent idle does not count towards `workerTimeout`.
    this.#noWorkersSince = undefined;
  }

  onFailure(error: unknown): void {
    // Otherwise each waiting batch would take just as long again to meet the same fault.
    this.#jobLimit.rejectWaiters(error);
  }

  onThreadCount(threads: number): void {
    const hasGrown = threads > this.width;
    this.width = Math.max(1, threads);
    this.#jobLimit.setLimit(this.width * this.depth);
    if (hasGrown) for (const listener of this.#widenListeners) listener();
    if (threads === 0) {
      this.#checkWorkerTimeout();
    } else {
      this.#noWorkersSince = undefined;
      this.#hasWarned = false;
    }
  }

  /** While no worker is running, this first warns and later rejects every call. */
  #checkWorkerTimeout(): void {
    this.#noWorkersSince ??= performance.now();
    const waited = performance.now() - this.#noWorkersSince;
    const { name, host } = this.address;
    const fact = `queue: no worker is serving ${JSON.stringify(name)} on Redis at ${host}`;
    const advice = "Start one with serve(moduleUrl, { url, name })";
    if (waited >= this.workerTimeout) {
      this.#session?.rejectAll(new Error(`${fact} after ${this.workerTimeout} ms. ${advice}`));
    } else if (waited >= WARN_AFTER_MS && !this.#hasWarned) {
      this.#hasWarned = true;
      process.emitWarning(`${fact}, so calls are waiting. ${advice}`);
    }
  }
}
