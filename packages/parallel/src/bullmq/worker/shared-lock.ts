/** A readers-writer lock: shared work runs side by side, and exclusive work runs alone. */
export class SharedLock {
  readonly #shared = new Set<Promise<unknown>>();
  #lastExclusive: Promise<unknown> = Promise.resolve();

  shared<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#lastExclusive.then(work).finally(() => this.#shared.delete(result));
    this.#shared.add(result);
    return result;
  }

  exclusive<T>(work: () => Promise<T>): Promise<T> {
    const result = Promise.allSettled([this.#lastExclusive, ...this.#shared]).then(work);
    this.#lastExclusive = result.catch(() => {});
    return result;
  }
}
