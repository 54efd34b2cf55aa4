/** Lets work run side by side, but for that which must have the process to itself. */
export class Turns {
  readonly #together = new Set<Promise<unknown>>();
  #lastAlone: Promise<unknown> = Promise.resolve();

  together<T>(work: () => Promise<T>): Promise<T> {
    const turn = this.#lastAlone.then(work).finally(() => this.#together.delete(turn));
    this.#together.add(turn);
    return turn;
  }

  alone<T>(work: () => Promise<T>): Promise<T> {
    const turn = Promise.allSettled([this.#lastAlone, ...this.#together]).then(work);
    this.#lastAlone = turn.catch(() => {});
    return turn;
  }
}
