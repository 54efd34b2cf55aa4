import { onAbort } from "./abort.ts";

/** Limits how many holders there are at once. Those who wait are served in order of arrival. */
export class Semaphore {
  /** The `reject` of each waiter, by its `resolve`. */
  readonly #waiters = new Map<() => void, (error: unknown) => void>();
  #holders = 0;

  constructor(private limit: number) {}

  /** Waits for a permit, which must be released afterwards. Rejects if `signal` aborts first. */
  async acquire(signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    let unlisten: (() => void) | undefined;
    await new Promise<void>((resolve, reject) => {
      this.#waiters.set(resolve, reject);
      this.#grant();
      if (!this.#waiters.has(resolve)) return;
      unlisten = onAbort(signal, () => this.#waiters.delete(resolve) && reject(signal.reason));
    }).finally(() => unlisten?.());
  }

  release(): void {
    this.#holders--;
    this.#grant();
  }

  setLimit(limit: number): void {
    this.limit = limit;
    this.#grant();
  }

  rejectWaiters(error: unknown): void {
    for (const reject of this.#waiters.values()) reject(error);
    this.#waiters.clear();
  }

  #grant(): void {
    for (const resolve of this.#waiters.keys()) {
      if (this.#holders >= this.limit) return;
      this.#holders++;
      this.#waiters.delete(resolve);
      resolve();
    }
  }
}
