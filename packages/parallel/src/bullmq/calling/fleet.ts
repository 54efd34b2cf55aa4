import { onAbort } from "../../internal/abort.ts";
import type { Address } from "../redis/address.ts";

const WARN_AFTER_MS = 2000;

/** What a caller knows of the workers, and the bound that this sets on its jobs in Redis. */
export class Fleet {
  /** For each thread one job runs and one waits, so that no thread waits for the caller. */
  static readonly DEPTH = 2;
  /** The workers' threads, or 1 if there are none. */
  width = 1;
  #jobs = 0;
  /** The batches that wait to become jobs, the oldest first. */
  readonly #line = new Set<{ admit(): void; reject(error: unknown): void }>();
  readonly #listeners = new Set<() => void>();
  #emptySince: number | undefined;
  #hasWarned = false;

  constructor(
    private readonly address: Address,
    private readonly timeout: number,
  ) {}

  onWiden(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Waits until there is room for another job. */
  enter(signal: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const leaveLine = (): void => {
        this.#line.delete(place);
        unlisten();
      };
      const place = {
        admit(): void {
          leaveLine();
          resolve();
        },
        reject(error: unknown): void {
          leaveLine();
          reject(error);
        },
      };
      const unlisten = onAbort(signal, () => place.reject(signal.reason));
      this.#line.add(place);
      this.#admit();
    });
  }

  leave(): void {
    this.#jobs--;
    this.#admit();
  }

  /** Rejects the batches that wait, each of which would take as long again to meet the same fault. */
  turnAway(error: unknown): void {
    for (const place of this.#line) place.reject(error);
  }

  /** Starts the wait for a worker afresh. */
  forgive(): void {
    this.#emptySince = undefined;
  }

  /** Takes a new count of the threads, and gives an error if there have been none for too long. */
  update(threads: number): Error | undefined {
    const hasGrown = threads > this.width;
    this.width = Math.max(1, threads);
    this.#admit();
    if (hasGrown) for (const listener of this.#listeners) listener();
    if (threads === 0) return this.#complain();
    this.forgive();
    this.#hasWarned = false;
    return undefined;
  }

  #complain(): Error | undefined {
    this.#emptySince ??= performance.now();
    const waited = performance.now() - this.#emptySince;
    const { name, host } = this.address;
    const fact = `queue: no worker is serving ${JSON.stringify(name)} on Redis at ${host}`;
    const advice = "Start one with serve(moduleUrl, { url, name })";
    if (waited >= this.timeout) return new Error(`${fact} after ${this.timeout} ms. ${advice}`);
    if (waited >= WARN_AFTER_MS && !this.#hasWarned) {
      this.#hasWarned = true;
      process.emitWarning(`${fact}, so calls are waiting. ${advice}`);
    }
    return undefined;
  }

  #admit(): void {
    for (const place of this.#line) {
      if (this.#jobs >= this.width * Fleet.DEPTH) return;
      this.#jobs++;
      place.admit();
    }
  }
}
