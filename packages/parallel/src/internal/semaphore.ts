import { onAbort } from "./abort.ts";

/** Limits how many holders there are at once. Those who wait are served in order of arrival. */
export class Semaphore {
  readonly #waiters = new Set<{ resolve(): void; reject(error: unknown): void }>();
  #holders = 0;

  constructor(private limit: number) {}

  /** Waits for a permit, which must be released afterwards. Rejects if `signal` aborts first. */
  async acquire(signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    if (this.#holders < this.limit) {
      this.#holders++;
      return;
    }
    await new Promise<void>((resolve, reject) => {
      const stopWaiting = (): void => {
        this.#waiters.delete(waiter);
        unlisten();
      };
      const waiter = {
        resolve(): void {
          stopWaiting();
          resolve();
        },
        reject(error: unknown): void {
          stopWaiting();
          reject(error);
        },
      };
      const unlisten = onAbort(signal, () => waiter.reject(signal.reason));
      this.#waiters.add(waiter);
    });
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
    for (const waiter of this.#waiters) waiter.reject(error);
  }

  #grant(): void {
    for (const waiter of this.#waiters) {
      if (this.#holders >= this.limit) return;
      this.#holders++;
      waiter.resolve();
    }
  }
}
